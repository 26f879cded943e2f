"""The web app over HTTP: its pages, files, interface and limits."""

import base64
import io
import json
import re
import socket
from concurrent.futures import ThreadPoolExecutor
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit
from zipfile import ZipFile

import httpx
import pytest
from support.tasks import EXAMPLES, METHODS, example

import detmash
from detmash.job import Job
from detmash.methods import find_method
from detmash.methods.outline import example_files, examples
from detmash.task.task import read_task
from detmash.web.address import Address
from detmash.words import Language

JACK = {"load": "42", "lift": "400"}
MARKUP = '"><script>alert(1)</script>'
EVENTS = {"Accept": "application/x-ndjson"}


@pytest.fixture
def web(site):
    with httpx.Client(base_url=site, timeout=120, trust_env=False, follow_redirects=True) as client:
        yield client


class Page(HTMLParser):
    def __init__(self, response):
        super().__init__()
        assert response.status_code == 200
        self.tags = []
        self.feed(response.text)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def all(self, *names):
        return [attributes for tag, attributes in self.tags if tag in names]

    def field(self, name):
        (found,) = (each for each in self.all("input", "select") if each.get("name") == name)
        return found


def batch(web, text, name="class.csv", method="screw-jack", **options):
    files = {"table": (name, text.encode())}
    return web.post(f"/m/{method}/batch", files=files, **options)


def test_it_listens_on_loopback(site):
    assert urlsplit(site).hostname == "127.0.0.1"


def test_a_port_in_use_gets_a_message(detmash_command):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = detmash_command("serve", "--port", taken.getsockname()[1])
    assert done.exit_code == 2
    assert "--port" in done.stderr


@pytest.mark.parametrize(
    "words", ["screw jack", "винтового домкрата", "бұрандалы домкрат", "VINTLI domkrat"]
)
def test_search_finds_a_method_in_any_language(web, words):
    links = [link["href"] for link in Page(web.get("/", params={"q": words})).all("a")]
    assert "/m/screw-jack?lang=en" in links
    assert "/m/shaft?lang=en" not in links


def test_the_language_is_the_addresss_or_else_the_browsers(web):
    kazakh = {"Accept-Language": "de,kk-KZ;q=0.8"}
    assert "Барлық есептеулер" in web.get("/", headers=kazakh).text
    assert "Все расчёты" in web.get("/?lang=ru", headers=kazakh).text


def test_an_address_gives_the_finished_page(web):
    response = web.get("/m/screw-jack", params=JACK)
    page = Page(response)
    assert "S44×7" in response.text
    assert len(page.all("progress")) == len(detmash.run("screw-jack", JACK).checks)
    assert page.all("math") and page.all("svg")
    assert "default-src 'none'" in response.headers["content-security-policy"]
    sources = [each.get("src") or each["href"] for each in page.all("script", "link", "img")]
    assert all(source.startswith("/static/") and web.get(source).is_success for source in sources)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("view", ["choices", "audit"])
def test_every_field_has_a_label_and_an_id_of_its_own(web, method, view):
    page = Page(web.get(f"/m/{method}", params={"_view": view, "lang": "uz"}))
    fields = [each for each in page.all("input", "select") if each.get("type") != "hidden"]
    assert sorted(each["id"] for each in fields) == sorted(
        each["for"] for each in page.all("label")
    )
    assert len({each["id"] for each in fields}) == len(fields)
    assert not any("aria-invalid" in each for each in fields)


@pytest.mark.parametrize(("method", "name"), EXAMPLES)
def test_every_example_survives_its_address(method, name):
    found = find_method(method)
    url = Address.of(found, read_task(example_files(found)[name]), Language.EN).url()
    task = Address.read(found, parse_qsl(urlsplit(url).query), Language.EN).task
    results = Job.run(task, None, "en").calculation.results
    assert {key: entry.value for key, entry in results.items()} == {
        key: pytest.approx(entry.value) for key, entry in example(method, name).results.items()
    }


@pytest.mark.parametrize(
    ("key", "view"),
    [
        ("load", "design"),
        ("accept.thread", "choices"),
        ("claimed.cup_torque", "audit"),
        ("no_such", "design"),
    ],
)
def test_an_error_stands_at_its_field_and_what_was_typed_stays_text(web, key, view):
    response = web.get("/m/screw-jack", params=JACK | {key: MARKUP, "_view": view})
    field = Page(response).field(key)
    assert (field["value"], field["aria-invalid"]) == (MARKUP, "true")
    assert f'id="e-{key}"' in response.text
    assert "<script>" not in response.text


@pytest.mark.parametrize("view", ["design", "drawings", "files"])
def test_the_title_block_stays_text(web, view):
    response = web.get("/m/screw-jack", params=JACK | {"document.title": MARKUP, "_view": view})
    assert Page(response).field("document.title")["value"] == MARKUP
    assert "<script>" not in response.text


def test_only_the_inputs_of_the_chosen_variant_are_shown(web):
    def names(flywheel):
        query = {"thread": "M20x1.5", "flywheel": flywheel}
        return {
            each.get("name") for each in Page(web.get("/m/nut-runner", params=query)).all("input")
        }

    assert names("disc") - names("rim") == {"disc_width"}


def test_the_task_file_opens_again_whole(web):
    task = JACK | {
        "accept.thread": "S48x8",
        "claimed.cup_torque": "51,1",
        "document.author": 'Әлі "Б"',
    }
    file = web.get("/m/screw-jack/download/task", params=task | {"lang": "kk"}).content
    opened = web.post("/open", files={"task": ("jack.toml", file)})
    assert dict(opened.url.params) == task | {"lang": "kk"}


def test_downloads_are_the_commands_files(web, detmash_command):
    formats = "docx,pdf,drawings"
    detmash_command("run", "screw-jack", "load=42", "lift=400", "--out", "out", "--format", formats)

    def download(kind):
        return web.get(f"/m/screw-jack/download/{kind}", params=JACK).content

    everything = ZipFile(io.BytesIO(download("all")))
    assert download("docx") == everything.read("note.docx") == Path("out/note.docx").read_bytes()
    assert download("pdf") == Path("out/note.pdf").read_bytes()
    nut = ZipFile(io.BytesIO(download("drawings"))).read("drawings/nut.dxf")
    assert nut == Path("out/drawings/nut.dxf").read_bytes()
    assert "task.toml" in everything.namelist()


def test_the_model_can_be_downloaded(web, step_extra):
    assert web.get("/m/screw-jack/download/step", params=JACK).text.startswith("ISO-10303-21")


def test_pages_are_answered_while_an_export_is_made(web):
    with ThreadPoolExecutor() as pool:
        export = pool.submit(web.get, "/m/conveyor-drive/download/all")
        answered = 0
        while not export.done():
            answered += web.get("/m/screw-jack", params=JACK).is_success and not export.done()
    assert export.result().is_success
    assert answered >= 3


def test_the_interface_gives_the_commands_json(web, detmash_command):
    task = {"method": "screw-jack", "inputs": JACK, "claimed": {"cup_torque": 51.1}}
    printed = detmash_command(
        "run", "screw-jack", "load=42", "lift=400", "claimed.cup_torque=51.1", "--json"
    )
    assert web.post("/api/run", json=task).json() == json.loads(printed.stdout)


@pytest.mark.parametrize(
    ("body", "status", "key"),
    [
        ('{"method": "screw-jack", "inputs": {"load": -1, "lift": 400}}', 400, "load"),
        ('{"method": "screw-jack", "inputs": {"load": NaN, "lift": 400}}', 400, "load"),
        ('{"method": "screw-jack", "inputs": [1]}', 400, "inputs"),
        ('{"method": "screw-jack", "tables": "/"}', 400, "tables"),
        ('{"method": "jack"}', 400, "method"),
        ('{"method": "shaft", "inputs": {"loads.301.position": 1}}', 413, "loads.301.position"),
        (
            json.dumps({"method": "diaphragm-spring", "inputs": {"table_deflections": [1] * 1001}}),
            413,
            "table_deflections",
        ),
        ("[" * 100_000, 400, "JSON"),
        ("load=42", 400, "JSON"),
    ],
    ids=range(9),
)
def test_the_interface_refuses_with_the_key(web, body, status, key):
    response = web.post("/api/run", content=body)
    assert (response.status_code, response.json()["error"]["key"]) == (status, key)


@pytest.mark.parametrize("named", ["sizes.csv", {"file": "sizes.csv"}])
def test_a_task_cannot_name_a_file_of_the_server(web, named):
    tasks = examples(find_method("batch-statistics")).values()
    inputs = next(task.inputs for task in tasks if "measurements" in task.inputs)
    task = {"method": "batch-statistics", "inputs": inputs | {"measurements": named}}
    assert "cannot be read here" in web.post("/api/run", json=task).json()["error"]["message"]


def test_neither_a_table_nor_a_path_can_name_a_file(web):
    done = batch(
        web,
        "variant;size;measurements\n1;20h11;class.csv\n",
        method="batch-statistics",
        headers=EVENTS,
    )
    assert "cannot be read here" in done.text
    assert [web.get(f"/static/{name}").status_code for name in ("__init__.py", "..%2Fapp.py")] == [
        404,
        404,
    ]


def test_what_is_too_large_is_refused(web):
    chunks = (b" " * 65_536 for _ in range(33))
    assert web.post("/api/run", content=b" " * (2**21 + 1)).status_code == 413
    assert web.post("/api/run", content=chunks).status_code == 413
    assert web.get("/m/screw-jack", params={"load": "4" * 60_001}).status_code == 413
    refused = batch(web, "load;lift\n" + "42;400\n" * 201, data={"format": "docx"})
    assert refused.status_code == 413
    assert "at most 200 variants" in refused.text


def test_a_batch_tells_its_progress_and_ends_with_its_archive(web):
    text = "variant;load;lift\nА;42;400\nБ;20;300\nВ;много;300\n"
    response = batch(web, text, "../класс.csv", data={"format": "docx"}, headers=EVENTS)
    *progress, last = map(json.loads, response.text.splitlines())
    assert progress == [{"done": done, "total": 3} for done in range(4)]
    assert re.match(r"Error in variant В: _класс.csv, B4: load", last["report"][1])
    names = ZipFile(io.BytesIO(base64.b64decode(last["archive"]))).namelist()
    assert names == ["summary.csv", "summary.xlsx", "А/note.docx", "Б/note.docx"]


@pytest.mark.parametrize("method", ["screw-jack", "drive-kinematics", "dimension-chain"])
def test_the_sample_table_runs(web, method):
    sample = web.get(f"/m/{method}/variants.csv").text
    summary = ZipFile(io.BytesIO(batch(web, sample, method=method).content)).read("summary.csv")
    assert not re.search(r"[;,]error[;,]", summary.decode().partition("\n")[2])
