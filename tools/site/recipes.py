"""The code that makes each of a notebook's demos, so that the site shows the very same ones."""

import ast
import contextlib
import io
from collections.abc import Iterator
from typing import Any

from nbformat import NotebookNode

from colbook.demos import Demo


def output_marked(cell: NotebookNode, mark: str) -> Any:
    """The output that the package marked as "live" or as an "exercise"; or None."""
    return next((x for x in cell.get("outputs", ()) if mark in x.get("metadata", {})), None)


def recipes_of(notebook: NotebookNode) -> Iterator[tuple[NotebookNode, str]]:
    """Each cell that shows a demo, and its last line with just the earlier lines that it needs."""
    earlier: list[ast.stmt] = []
    for cell in notebook.cells:
        if cell.cell_type != "code":
            continue
        earlier += ast.parse(cell.source).body
        if output_marked(cell, "live"):
            yield cell, _needed(earlier)


def _needed(statements: list[ast.stmt]) -> str:
    kept = [statements[-1]]
    wanted = _names(kept[0], ast.Load)
    for statement in reversed(statements[:-1]):
        if _defined(statement) & wanted:
            kept.insert(0, statement)
            wanted |= _names(statement, ast.Load)
    return "\n".join(map(ast.unparse, kept))


def _names(statement: ast.stmt, use: type) -> set[str]:
    return {x.id for x in ast.walk(statement) if isinstance(x, ast.Name) and isinstance(x.ctx, use)}


def _defined(statement: ast.stmt) -> set[str]:
    if isinstance(statement, ast.Import | ast.ImportFrom):
        return {(each.asname or each.name).split(".")[0] for each in statement.names}
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return {statement.name}
    return _names(statement, ast.Store)


def made_by(recipe: str) -> Demo:
    """Run a recipe, which is the book's own code."""
    lines, _, last = recipe.rpartition("\n")
    names: dict[str, Any] = {}
    with contextlib.redirect_stdout(io.StringIO()):  # a progress bar would print its text
        exec(lines, names)
        demo = eval(last, names)
    if not isinstance(demo, Demo):
        raise ValueError(f"For the site, a demo must be the last line of its cell; got {last}.")
    return demo
