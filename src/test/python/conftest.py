import json
import subprocess
import sys
from pathlib import Path

import pytest

COMMAND = str(Path(sys.executable).with_name("coeval"))


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("COEVAL_HOME", str(tmp_path))
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def command():
    """The JSON that the installed command prints."""
    def run(*words):
        done = subprocess.run([COMMAND, *words, "--json"], capture_output=True, check=False)
        assert done.returncode in (0, 3), done.stderr
        return json.loads(done.stdout)
    return run
