"""The marks by which a Markdown cell reads differently in the notebook and on the site."""

import re

__all__ = ["for_the_site"]

# Loose on purpose, so that a mistyped mark is refused and not passed over as a comment.
_MARK = re.compile(r"(<!--\s*/?\s*(?:notebook|site)\b.*?(?:-->|\Z))", re.DOTALL | re.IGNORECASE)
_OPEN = "<!--notebook-->"
_CLOSE = "<!--/notebook-->"
_SITE = re.compile(r"<!--site\s(.*)-->", re.DOTALL)
# Stands where text was left out, until the lines that it emptied have been dropped.
_GAP = "\0"


def for_the_site(markdown: str) -> str:
    """Leave out what is for the notebook alone, and show what is for the site alone.

    Args:
        markdown: The text of one cell. `<!--notebook-->` and `<!--/notebook-->` enclose text to
            leave out, and `<!--site some words -->` holds text to show.

    Raises:
        ValueError: If a mark is unclosed, stray, mistyped or inside another.
    """
    before, *pieces = _MARK.split(markdown)
    if not pieces:
        return markdown
    kept = [before]
    in_notebook = False
    for mark, after in zip(pieces[::2], pieces[1::2], strict=True):
        if mark == _CLOSE:
            if not in_notebook:
                raise ValueError(f"{_CLOSE} has no {_OPEN} before it, in {_opening(markdown)}.")
            in_notebook = False
            kept += [_GAP, after]
        elif in_notebook:
            raise ValueError(f"{_OPEN} is not closed before the next mark, {_opening(mark)}.")
        elif mark == _OPEN:
            in_notebook = True
        else:
            kept += [_site_words(mark), after]
    if in_notebook:
        raise ValueError(f"{_OPEN} is not closed by {_CLOSE}, in {_opening(markdown)}.")
    # A blank line left in a list or a table would break it in two.
    text = re.sub(rf"^[ \t]*{_GAP}[ \t{_GAP}]*$\n?", "", "".join(kept), flags=re.MULTILINE)
    return text.replace(_GAP, "").strip("\n")


def _site_words(mark: str) -> str:
    if not mark.endswith("-->") or "<!--" in mark.removeprefix("<!--"):
        raise ValueError(f"The mark {_opening(mark)} is not closed by -->.")
    site = _SITE.fullmatch(mark)
    if site is None:
        raise ValueError(
            f"{_opening(mark)} is not a mark. Write {_OPEN}, {_CLOSE} or <!--site some words -->."
        )
    if "--" in site[1]:
        raise ValueError(
            f"The mark {_opening(mark)} holds two hyphens in a row, which a comment may not."
        )
    return site[1].strip()


def _opening(text: str) -> str:
    return repr(text[:60])
