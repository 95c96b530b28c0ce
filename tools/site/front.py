"""The front page: a live demo, the routes through the book, and the contents."""

import re
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from colbook.book import CHAPTERS
from tools.site.chapters import demo_html
from tools.site.jobs import Plan
from tools.site.markup import render

PAGES = Path(__file__).parent / "pages"


def front_page(plans: Sequence[Plan]) -> str:
    """The page in Markdown. Its demo and its routes are those of chapter 0."""
    first = plans[0]
    cell = next(cell for cell in first.notebook.cells if cell.id in first.demos)
    page = (PAGES / "index.md").read_text(encoding="utf-8")
    page = page.replace("{demo}", _raw(demo_html(first, cell)))
    page = page.replace("{routes}", _raw(render("routes", routes=_routes(first))))
    for part, chapters in groupby(CHAPTERS, key=lambda chapter: chapter.part):
        page += _contents(part, [chapter.stem for chapter in chapters])
    return page + _contents("With Python", ["notebooks", "reference"])


def _raw(markup: str) -> str:
    return f"```{{raw}} html\n{markup}\n```"


def _contents(caption: str, pages: Sequence[str]) -> str:
    options = f":maxdepth: 1\n:caption: {caption}\n" if caption else ":maxdepth: 1\n"
    return "\n".join(["\n```{toctree}", options, *pages, "```\n"])


def _routes(plan: Plan) -> list[list[str]]:
    """The rows of the table of routes, as HTML with a link on each chapter's number."""
    text = "\n".join(cell.source for cell in plan.notebook.cells)
    table = re.search(r"^\| If you are \|.*\n.*\n((?:\|.*\n)+)", text, re.MULTILINE)
    if not table:
        raise ValueError('The front page needs the table of chapter 0 that starts "If you are".')
    rows = re.sub(r"\*\*(.+?)\*\*", r"<b>\1</b>", re.sub(r"\d+", _link, table[1]))
    return [row.strip("| ").split(" | ") for row in rows.splitlines()]


def _link(number: re.Match[str]) -> str:
    chapter = next(each for each in CHAPTERS if each.number == number[0])
    return f'<a href="{chapter.stem}.html" title="{chapter.title}">{chapter.number}</a>'
