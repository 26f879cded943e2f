"""Remakes the manual's pictures from real output. Needs pdftoppm, Pillow and Playwright."""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image, ImageOps
from playwright.sync_api import sync_playwright

import detmash

IMAGES = Path(__file__).parent.parent / "docs/images"
DOCUMENT = {"designation": "ДП.26.01.00.00.ПЗ", "language": "ru"}


def page(pdf: Path, number: int, resolution: int) -> Image.Image:
    pages = ["-f", str(number), "-l", str(number), "-r", str(resolution)]
    stem = pdf.with_name("page")
    subprocess.run(["pdftoppm", "-png", "-gray", "-singlefile", *pages, pdf, stem], check=True)
    return ImageOps.expand(Image.open(stem.with_suffix(".png")).convert("L"), 2, fill=170)


def side_by_side(images: list[Image.Image]) -> Image.Image:
    joined = Image.new("L", (sum(i.width for i in images), max(i.height for i in images)), 255)
    left = 0
    for image in images:
        joined.paste(image, (left, 0))
        left += image.width
    return joined


def web_page(path: Path) -> None:
    command = [sys.executable, "-m", "detmash", "serve", "--port", "0", "--lang", "en"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        url = re.search(r"http://\S+", server.stdout.readline())[0]
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            tab = browser.new_page(viewport={"width": 1280, "height": 720})
            tab.goto(f"{url}m/screw-jack?load=42&lift=400&lang=en", wait_until="networkidle")
            tab.screenshot(path=path)
        server.terminate()


if __name__ == "__main__":
    web_page(IMAGES / "web.png")
    with tempfile.TemporaryDirectory() as folder:
        design = detmash.run("screw-jack", {"load": 42, "lift": 400}, document=DOCUMENT)
        design.save(folder, ["pdf", "drawings"])
        note, assembly = Path(folder, "note.pdf"), Path(folder, "drawings/assembly.pdf")
        pages = side_by_side([page(note, 5, 100), page(note, 7, 100)])
        pages.save(IMAGES / "note.png", optimize=True)
        page(assembly, 1, 240).reduce(3).save(IMAGES / "assembly.png", optimize=True)

        search = "explore screw-jack load=42 lift=400 --vary thread_type --vary nut_height_factor"
        options = ["--minimize", "total_mass", "--lang", "en", "--out", folder]
        subprocess.run([sys.executable, "-m", "detmash", *search.split(), *options], check=True)
        plot = Image.open(Path(folder, "plot.png")).convert("L")
        plot.reduce(2).save(IMAGES / "explore.png", optimize=True)
