"""Styles, scripts and fonts. Only the files listed here can be asked for."""

from pathlib import Path

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, Response

from detmash import fonts
from detmash.note.html import STYLESHEET

# Not left to the system, whose registry on Windows may call a script plain text.
_MEDIA_TYPES = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".ttf": "font/ttf",
    ".woff2": "font/woff2",
    ".txt": "text/plain",
}
_FOUND = (*Path(__file__).with_name("static").iterdir(), *fonts.FOLDER.iterdir(), STYLESHEET)
_FILES = {file.name: file for file in _FOUND if file.suffix in _MEDIA_TYPES}


async def asset(request: Request) -> Response:
    file = _FILES.get(request.path_params["name"])
    if file is None:
        raise HTTPException(404)
    headers = {"Cache-Control": "max-age=3600"}
    return FileResponse(file, media_type=_MEDIA_TYPES[file.suffix], headers=headers)
