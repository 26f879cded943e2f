"""Writing files so that nothing is lost: whole or not at all, and never over a user's work."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from detmash.errors import refusal

LEDGER = ".detmash.json"
"""In each output folder: what detmash wrote there, so that it knows its own unchanged files."""


class _Written(NamedTuple):
    content: str
    task: str


def fingerprint(data: bytes) -> str:
    return sha256(data).hexdigest()


def write_files(folder: Path, files: Mapping[str, bytes], task: str, *, force: bool) -> list[str]:
    """Writes all the files or none. Gives the names of those left there by another task.

    `task` is a fingerprint of what the files were made from.
    """
    with _as_refusal(folder):
        ledger = _read_ledger(folder)
        changed = {}
        for name, data in files.items():
            path = folder / name
            present = _content(path)
            if present != data:
                _make_sure_of(path, present, ledger.get(name), force)
                changed[path] = data
        ledger |= {name: _Written(fingerprint(data), task) for name, data in files.items()}
        record = {name: written._asdict() for name, written in sorted(ledger.items())}
        _replace_all(changed | {folder / LEDGER: json.dumps(record, indent=1).encode()})
        return [
            name for name, old in ledger.items() if old.task != task and (folder / name).exists()
        ]


def check_writable(folder: Path, names: Iterable[str], *, force: bool) -> None:
    """Refuses now what `write_files` would refuse after long work."""
    with _as_refusal(folder):
        folder.mkdir(parents=True, exist_ok=True)
        ledger = _read_ledger(folder)
        for name in names:
            path = folder / name
            _make_sure_of(path, _content(path), ledger.get(name), force)


def _content(path: Path) -> bytes | None:
    return path.read_bytes() if path.exists() else None


def _make_sure_of(path: Path, present: bytes | None, written: _Written | None, force: bool) -> None:
    """That the file may be replaced, and can be."""
    if present is None:
        return
    is_ours = written is not None and written.content == fingerprint(present)
    if not force and any(lock.exists() for lock in _lock_files(path)):
        raise refusal(str(path), "file_open")
    if not force and not is_ours:
        raise refusal(str(path), "not_ours")
    # Windows denies this while a program holds the file.
    path.open("r+b").close()


def _lock_files(path: Path) -> list[Path]:
    """What Word, Excel and LibreOffice leave beside a file that they have open."""
    return [path.with_name(f"~${path.name}"), path.with_name(f".~lock.{path.name}#")]


def _replace_all(files: Mapping[Path, bytes]) -> None:
    """Everything is on the disk before the first file takes its place."""
    drafts = {path: path.with_name(f".{path.name}.{os.getpid()}.tmp") for path in files}
    try:
        for path, draft in drafts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with draft.open("wb") as file:
                file.write(files[path])
                file.flush()
                os.fsync(file.fileno())
        for path, draft in drafts.items():
            draft.replace(path)
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def _read_ledger(folder: Path) -> dict[str, _Written]:
    """A missing or damaged ledger vouches for nothing."""
    try:
        record = json.loads((folder / LEDGER).read_bytes())
        return {name: _Written(entry["content"], entry["task"]) for name, entry in record.items()}
    except (OSError, ValueError, AttributeError, KeyError, TypeError):
        return {}


@contextmanager
def _as_refusal(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        path = Path(error.filename2 or error.filename or folder)
        if isinstance(error, PermissionError) and os.path.isfile(path):  # noqa: PTH113 never raises
            raise refusal(str(path), "file_open") from None
        raise refusal(str(path), "unwritable", reason=error.strerror) from None
