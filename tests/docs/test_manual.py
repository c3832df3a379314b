"""The manual's commands and Python sessions work as they are printed."""
import doctest
import re
import shutil
import textwrap
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]

# These two build the project and start this very test; CI runs them itself.
BOOTSTRAP = re.compile(r"(?m)^(\./)?(samples|tests)/run\b.*$")


def blocks(page, language):
    fence = rf"(?ms)^ *```{language} *\n(.*?)^ *``` *$"
    return [textwrap.dedent(block) for block in re.findall(fence, page.read_text(encoding="utf-8"))]


def pages_with(language):
    return pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, language)],
                                   ids=lambda page: page.name)


@pytest.fixture
def checkout(tmp_path, build):
    """A copy of the repository, with links to the results of the build but no means to change them."""
    copy = tmp_path / "isenthalp"
    shutil.copytree(ROOT, copy, ignore=lambda folder, names: [
        name for name in names if Path(folder) == ROOT and name.startswith((".git", "build"))])
    for pattern in "bin/*", "lib/*", "cmake_install.cmake", "CPackConfig.cmake":
        for file in build.glob(pattern):
            link = copy / "build" / file.relative_to(build)
            link.parent.mkdir(parents=True, exist_ok=True)
            link.symlink_to(file)
    return copy


@pages_with("sh")
def test_commands(page, checkout, run):
    """A page's blocks share one shell, as they do for its reader."""
    script = BOOTSTRAP.sub("", "\n".join(blocks(page, "sh")))
    run("bash", "-eux", "-o", "pipefail", "-c", script, cwd=checkout)


@pages_with("pycon")
def test_python_sessions(page, checkout, monkeypatch):
    monkeypatch.chdir(checkout)
    session = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page.name, None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session)
    assert attempted and not failed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!\w+:)([^)#\s]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_shows_the_programs_own_answer(run):
    (answer,) = blocks(ROOT / "README.md", "text")
    (command,) = re.findall(r"(?m)^isenthalp throttle .*", "".join(blocks(ROOT / "README.md", "sh")))
    printed = [line.split() for line in run("bash", "-c", command).splitlines()]
    assert answer.strip() and [line for line in answer.splitlines() if line.split() not in printed] == []


def test_the_man_page_has_every_command_and_only_real_options(run):
    manual = (ROOT / "docs/isenthalp.1").read_text().replace("\\-", "-")
    overview = run("isenthalp", "--help")
    commands = re.findall(r"(?m)^  (\w+)  ", overview)
    assert re.findall(r"(?m)^\.BI? (\w+)", manual.split(".SH COMMANDS")[1].split(".SH")[0]) == commands
    helps = overview + "".join(run("isenthalp", command, "--help") for command in commands)
    assert set(re.findall(r"--[\w-]+", manual)) <= set(re.findall(r"--[\w-]+", helps))
    examples = "".join(re.findall(r"(?ms)^\.EX\n(.*?)^\.EE", manual)).replace("\\(aq", "'")
    assert "vapo" in run("bash", "-eu", "-o", "pipefail", "-c", examples).lower()
