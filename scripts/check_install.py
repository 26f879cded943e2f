"""Installs detmash as a user would, away from the checkout, and puts it to work.

    python scripts/check_install.py dist/detmash-*.whl
    python scripts/check_install.py git+file:///PATH/TO/THE/REPOSITORY

Further arguments go to pip. The environment and the output have spaces and Cyrillic in their paths.
"""

import os
import re
import subprocess
import sys
import tempfile
import venv
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

JACK = ["run", "screw-jack", "load=42", "lift=400", "--lang", "kk"]
PROMISED = ["note.docx", "note.pdf", "note.html", "drawings/screw.dxf", "drawings/assembly.pdf"]
PLAIN = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
ASCII = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0", "TZ": "Asia/Almaty"}


def install(folder: Path, arguments: list[str]) -> Path:
    """Gives the installed command."""
    venv.create(folder, with_pip=True)
    programs = folder / ("Scripts" if os.name == "nt" else "bin")
    pip = [programs / "python", "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, *arguments], env=PLAIN, check=True)
    return programs / "detmash"


def design_jack(command: Path, folder: Path, settings: dict[str, str]) -> dict[str, bytes]:
    folder.mkdir()
    arguments = [command, *JACK, "--out", "мой домкрат"]
    subprocess.run(arguments, cwd=folder, env=PLAIN | settings, check=True, stdout=subprocess.PIPE)
    out = folder / "мой домкрат"
    return {p.relative_to(out).as_posix(): p.read_bytes() for p in out.rglob("*") if p.is_file()}


def check_web_app(command: Path, folder: Path) -> None:
    arguments = [command, "serve", "--port", "0", "--no-browser", "--lang", "en"]
    with subprocess.Popen(arguments, cwd=folder, env=PLAIN, stdout=subprocess.PIPE) as server:
        try:
            assert server.stdout
            (site,) = re.findall(r"http://\S+(?=/)", server.stdout.readline().decode())
            fetch = build_opener(ProxyHandler({})).open
            page = fetch(f"{site}/m/screw-jack?load=42&lift=400").read().decode()
            assets = re.findall(r'"(/static/[^"]+)"', page)
            assert "<math" in page and assets, "the page has no note, or no style"
            assert all(fetch(site + asset).read() for asset in assets)
        finally:
            server.terminate()


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="проверка установки ") as name:
        folder = Path(name)
        command = install(folder / "моя среда", sys.argv[1:])
        files = design_jack(command, folder / "первая папка", {})
        assert all(map(files.get, PROMISED)), f"only these were written: {sorted(files)}"
        again = design_jack(command, folder / "екінші бума", ASCII)
        assert again == files, "another folder, locale or time zone gave other bytes"
        check_web_app(command, folder)
    print(f"The installed detmash wrote {len(files)} files, twice alike, and served its web app.")


if __name__ == "__main__":
    main()
