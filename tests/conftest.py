import os
import shutil

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, Phase, settings
from support.server import served

from detmash.cli import main

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    phases=[Phase.explicit, Phase.generate],  # to shrink a whole drive takes minutes
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def english_system(monkeypatch):
    monkeypatch.setenv("LANGUAGE", "en")


@pytest.fixture(scope="session")
def program():
    """The path of the first of these programs; without one a test skips, but never in CI."""

    def find(*names):
        path = next(filter(None, map(shutil.which, names)), None)
        if path is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")
        return path

    return find


@pytest.fixture(scope="session")
def step_extra():
    try:
        import OCP  # noqa: F401
    except ImportError:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("the extra `step` is not installed")


@pytest.fixture
def detmash_command(tmp_path, monkeypatch):
    """Runs the command in an empty folder. An uncaught exception fails the test."""
    monkeypatch.chdir(tmp_path)
    return lambda *args: CliRunner().invoke(main, list(map(str, args)), catch_exceptions=False)


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The web app's address. Its working folder holds a table that no request may read."""
    folder = tmp_path_factory.mktemp("served")
    (folder / "sizes.csv").write_text("\n".join(f"20.0{n % 9}" for n in range(60)), "utf-8")
    with served(folder) as url:
        yield url
