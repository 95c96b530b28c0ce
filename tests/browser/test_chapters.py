"""Each chapter's demos in JupyterLab, from the wheel, and some chapters whole.

They share a kernel. nbval runs every cell of every chapter, each in a fresh one.
"""

import nbformat
import pytest

from colbook.book import CHAPTERS
from colbook.demos import demos_of
from tests.browser.driver import errors, nudge, run_all, wait_until
from tools.site.recipes import recipes_of

NAME = "each_chapter.ipynb"
# Showing a whole chapter takes JupyterLab a quarter of a minute. These have every kind of output.
WHOLE = ("0", "13", "A", "B")


@pytest.fixture(scope="module")
def page(lab, window):
    with window.notebook(lab.write(NAME, "")) as page:
        yield page


def load(page, lab, chapter):
    """Put the reader's copy of a chapter in the open notebook, with no outputs and no names."""
    notebook = nbformat.read(lab.folder / chapter.path.name, 4)
    if chapter.number not in WHOLE:
        notebook.cells = [nbformat.v4.new_code_cell(code) for _, code in recipes_of(notebook)]
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = []
    notebook.cells.insert(0, nbformat.v4.new_code_cell("%reset -f"))
    nbformat.write(notebook, lab.folder / NAME)
    page.evaluate("jupyterapp.shell.currentWidget.context.revert()")


@pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda chapter: chapter.stem)
def test_it_runs_and_every_demo_answers_its_slider(lab, page, chapter):
    load(page, lab, chapter)
    run_all(page)
    assert errors(page) == []
    titles = page.locator(".colbook-demo .colbook-title")
    expected = {demo.title for demo in demos_of(chapter)}

    def all_are_live():
        return {title.strip() for title in titles.all_inner_texts()} >= expected

    wait_until(page, all_are_live, "all demos are live")
    for demo in page.locator(".colbook-demo").all():
        nudge(demo)
    assert errors(page) == []
