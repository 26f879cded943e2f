"""Nothing is lost."""

import os
from pathlib import Path

import pytest

import detmash

QUICK = ["html", "json"]


def jack(load=42):
    return detmash.run("screw-jack", {"load": load, "lift": 400})


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def test_the_same_task_gives_the_same_bytes(tmp_path):
    first, second = tmp_path / "папка с пробелом" / "a", tmp_path / "b"
    formats = ["docx", "pdf", "html", "json"]
    names = [path.name for path in jack().save(first, formats, lang="kk")]
    jack().save(str(second), formats, lang="kk")
    assert names == ["note.docx", "note.pdf", "note.html", "result.json"]
    assert contents(first) == contents(second)


def test_our_own_unchanged_files_are_replaced(tmp_path):
    jack().save(tmp_path, QUICK)
    jack(30).save(tmp_path, QUICK)
    assert '"value": 30.0' in (tmp_path / "result.json").read_text("utf-8")


@pytest.mark.parametrize("written_first", [True, False])
def test_an_edited_or_foreign_file_stops_everything_until_forced(tmp_path, written_first):
    if written_first:
        jack().save(tmp_path, QUICK)
    (tmp_path / "result.json").write_text("a week of work")
    before = contents(tmp_path)
    with pytest.raises(detmash.DetmashError, match=r"result\.json: .*--force"):
        jack(30).save(tmp_path, QUICK)
    assert contents(tmp_path) == before
    jack(30).save(tmp_path, QUICK, force=True)
    assert contents(tmp_path)["result.json"].startswith(b"{")


@pytest.mark.parametrize("ledger", ["", "[1]", '{"note.html": 5}'])
def test_a_damaged_ledger_vouches_for_nothing(tmp_path, ledger):
    jack().save(tmp_path, QUICK)
    (tmp_path / ".detmash.json").write_text(ledger)
    with pytest.raises(detmash.DetmashError, match="--force"):
        jack(30).save(tmp_path, QUICK)


def test_words_lock_file_gets_a_clear_message(tmp_path):
    jack().save(tmp_path, ["docx"])
    (tmp_path / "~$note.docx").touch()
    with pytest.raises(detmash.DetmashError, match=r"note\.docx: the file is open in Word"):
        jack(30).save(tmp_path, ["docx"])


def test_a_file_that_windows_denies_gets_the_same_message(tmp_path, monkeypatch):
    jack().save(tmp_path, QUICK)
    before, real_open = contents(tmp_path), Path.open

    def denied(path, mode="r", *args, **options):
        if path.name == "result.json" and "+" in mode:
            raise PermissionError(13, "Permission denied", str(path))
        return real_open(path, mode, *args, **options)

    monkeypatch.setattr(Path, "open", denied)
    with pytest.raises(detmash.DetmashError, match="open in Word"):
        jack(30).save(tmp_path, QUICK, force=True)
    assert contents(tmp_path) == before


def test_a_full_disk_leaves_the_old_files_whole(tmp_path, monkeypatch):
    jack().save(tmp_path, QUICK)
    before, calls = contents(tmp_path), []

    def fills_up(descriptor):
        calls.append(descriptor)
        if len(calls) == 2:
            raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", fills_up)
    with pytest.raises(detmash.DetmashError, match="No space left"):
        jack(30).save(tmp_path, QUICK)
    assert contents(tmp_path) == before


def test_a_file_in_the_folders_place_is_refused(tmp_path):
    (tmp_path / "out").write_text("mine")
    with pytest.raises(detmash.DetmashError, match="cannot write here"):
        jack().save(tmp_path / "out", QUICK, force=True)
    assert contents(tmp_path) == {"out": b"mine"}


def test_files_left_by_another_task_are_pointed_out(detmash_command):
    common = ("run", "screw-jack", "lift=400", "--out", "o", "--format")
    detmash_command(*common, "html", "load=42")
    assert detmash_command(*common, "json", "load=42").stderr == ""
    assert "not rewritten: note.html" in detmash_command(*common, "json", "load=30").stderr
