"""What the tests in Python share. ISENTHALP_BUILD names the build folder, if it is not build/."""
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
BUILD = Path(os.environ.get("ISENTHALP_BUILD", ROOT / "build")).resolve()

# In the environment, so that the processes that a test starts find the same program and package.
os.environ["PATH"] = f"{BUILD}/bin:{Path(sys.executable).parent}:{os.environ['PATH']}"
os.environ["PYTHONPATH"] = str(ROOT / "plugin/python")
os.environ.setdefault("ISENTHALP_LIBRARY", str(BUILD / "lib/libisenthalp.so"))
sys.path.insert(0, os.environ["PYTHONPATH"])


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def build():
    return BUILD


@pytest.fixture
def run():
    """Runs a command, which must succeed, and returns its output."""
    def run_command(*command, cwd=ROOT):
        done = subprocess.run(command, cwd=cwd, stdin=subprocess.DEVNULL, capture_output=True,
                              encoding="utf-8", errors="replace", timeout=300)
        assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-4000:]
        return done.stdout
    return run_command
