"""The manual's examples run, and what it points to exists."""

import doctest
import re
from pathlib import Path

import pytest

from colbook.book import CHAPTERS
from colbook.demos import demos_of

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def read(page):
    return page.read_text(encoding="utf-8")


def blocks(page, language):
    return "\n".join(re.findall(rf"^```{language}\n(.*?)^```", read(page), re.S | re.M))


def anchors(page):
    headings = re.findall(r"^#+ (.*)", read(page).lower(), re.M)
    return [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]


@each_page
def test_examples_run_and_print_what_the_page_says(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(compile(blocks(page, "python"), page.name, "exec"), {})
    examples = doctest.DocTestParser().get_doctest(blocks(page, "pycon"), {}, page.name, None, 0)
    assert doctest.DocTestRunner().run(examples).failed == 0


@each_page
def test_links_and_named_files_exist(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", read(page)):
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)
    for path in re.findall(r"`([\w/]+/\w+\.py)`", read(page)):
        assert (ROOT / path).exists() or (ROOT / "tests" / path).exists(), path


def test_the_manual_lists_every_demo():
    guide = read(ROOT / "docs" / "demos.md")
    titles = [demo.title for chapter in CHAPTERS for demo in demos_of(chapter)]
    assert [title for title in titles if f"| {title} |" not in guide] == []
