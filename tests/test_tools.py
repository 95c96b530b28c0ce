import nbformat
import pytest
from nbclient.exceptions import CellExecutionError

from tools.refresh import normalise, refresh


def notebook(path, *cells):
    nbformat.write(
        nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, cells))), path
    )
    return path


def test_refreshing_twice_changes_nothing(tmp_path):
    cells = ["from colbook.demos.euler_column import RigidBar", "RigidBar()", "RigidBar()"]
    path = notebook(tmp_path / "chapter.ipynb", *cells)
    assert refresh(path)
    assert not refresh(path)
    refreshed = nbformat.read(path, 4)
    assert len({cell.id for cell in refreshed.cells}) == 3
    question, demo = refreshed.cells[1].outputs
    assert set(question.data) == {"text/html", "text/plain"}
    assert set(demo.data) == {"image/png", "text/plain"}
    assert refreshed.cells[1].metadata.jupyter.source_hidden


def test_the_stamp_follows_the_text(tmp_path):
    path = notebook(tmp_path / "chapter.ipynb", "1 + 1")
    chapter = normalise(nbformat.read(path, 4))
    first = chapter.metadata.colbook.fingerprint
    chapter.cells[0].source = "1 + 2"
    assert normalise(chapter).metadata.colbook.fingerprint != first


def test_a_failing_notebook_is_left_alone(tmp_path):
    path = notebook(tmp_path / "chapter.ipynb", "1 / 0")
    before = path.read_bytes()
    with pytest.raises(CellExecutionError):
        refresh(path)
    assert path.read_bytes() == before
