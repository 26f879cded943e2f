"""Reading text files as Windows programs save them."""

import codecs
from pathlib import Path

from detmash.errors import refusal

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
MEGABYTE = 1024 * 1024


def read_bytes(path: Path, most_megabytes: int) -> bytes:
    """The file's content; a file past the limit is refused without being read to its end."""
    try:
        with path.open("rb") as file:
            data = file.read(most_megabytes * MEGABYTE + 1)
    except FileNotFoundError:
        raise refusal(str(path), "no_file") from None
    except OSError as error:
        raise refusal(str(path), "unreadable", reason=error.strerror) from None
    if len(data) > most_megabytes * MEGABYTE:
        raise refusal(str(path), "file_too_large", limit=most_megabytes)
    return data


def read_text(path: Path, most_megabytes: int) -> str:
    return decoded(read_bytes(path, most_megabytes), path)


def decoded(data: bytes, path: Path) -> str:
    """UTF-8, UTF-16 or cp1251, with or without a byte-order mark, with any line ends."""
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    raise refusal(str(path), "not_text")


def _likely_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    if b"\0" in data:
        # Without a mark, UTF-16 shows by the zero half of each Latin letter.
        return ("utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be",)
    # One damaged byte in UTF-8 must not turn every other letter into cp1251 gibberish.
    text = data.decode(errors="replace")
    foreign = len(text) - len(text.encode("ascii", "ignore"))
    is_mostly_utf8 = text.count("\ufffd") < foreign / 4
    return ("utf-8",) if is_mostly_utf8 else ("utf-8", "cp1251")
