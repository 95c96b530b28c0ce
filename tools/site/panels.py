"""Cutting a wide picture along its white gutters, so that a phone can stack the pieces."""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from PIL import Image

NARROW = 560  # pixels. Shrunk to a phone's width, a picture this wide is still legible
_LEAST_GUTTER = 7
_LEAST_PIECE = 110  # anything narrower is a label of its neighbour
_MOST_STRIP = 90  # the height of a legend or a title that spans several panels
_MARGIN = 5


class Panel(NamedTuple):
    """A rectangle of a picture, in pixels from its top left corner."""

    x: int
    y: int
    width: int
    height: int


def ink_of(pixels: Any) -> Any:
    """Where an array of colours is not white."""
    return np.asarray(pixels)[..., :3].min(axis=2) < 245


def panels_of(ink: Any) -> list[Panel]:
    """The pieces in reading order. Between them they hold all the `ink`."""
    height, width = ink.shape
    return _cut(ink, Panel(0, 0, width, height))


def _cut(ink: Any, panel: Panel) -> list[Panel]:
    panel = _trimmed(ink, panel)
    if panel.width <= NARROW:
        return [panel]
    x, y, width, height = panel
    if gutter := _side_gutter(ink, panel):
        left, right = Panel(x, y, gutter, height), Panel(x + gutter, y, width - gutter, height)
        return _cut(ink, left) + _cut(ink, right)
    # Something spans the panels. Take off the thinnest strip that frees them.
    rows = [middle for middle, _ in _gutters(_inside(ink, panel).any(axis=1))]
    for row in sorted(rows, key=lambda row: min(row, height - row)):
        top, bottom = Panel(x, y, width, row), Panel(x, y + row, width, height - row)
        strip, body = sorted((top, bottom), key=lambda each: each.height)
        if strip.height <= _MOST_STRIP and _side_gutter(ink, _trimmed(ink, body)):
            return _cut(ink, top) + _cut(ink, bottom)
    return [panel]


def _side_gutter(ink: Any, panel: Panel) -> int | None:
    """The middle of the widest white band from top to bottom."""
    found = [
        (width, middle)
        for middle, width in _gutters(_inside(ink, panel).any(axis=0))
        if width >= _LEAST_GUTTER and _LEAST_PIECE <= middle <= panel.width - _LEAST_PIECE
    ]
    return max(found)[1] if found else None


def _gutters(inked: Any) -> list[tuple[int, int]]:
    """The middle and the width of each gap between inked lines."""
    lines = np.flatnonzero(inked).tolist()
    pairs = pairwise(lines)
    return [((a + b + 1) // 2, b - a - 1) for a, b in pairs if b - a > 1]


def _inside(ink: Any, panel: Panel) -> Any:
    return ink[panel.y : panel.y + panel.height, panel.x : panel.x + panel.width]


def _trimmed(ink: Any, panel: Panel) -> Panel:
    inside = _inside(ink, panel)
    if not inside.any():
        return panel
    left, right = _span(inside.any(axis=0))
    top, bottom = _span(inside.any(axis=1))
    return Panel(panel.x + left, panel.y + top, right - left, bottom - top)


def _span(inked: Any) -> tuple[int, int]:
    lines = np.flatnonzero(inked).tolist()
    return max(lines[0] - _MARGIN, 0), min(lines[-1] + 1 + _MARGIN, len(inked))


class Stack(NamedTuple):
    """A narrow picture: its size, and each panel with the new place of its top left corner."""

    size: tuple[int, int]
    pieces: list[tuple[Panel, int, int]]


def stack_of(ink: Any) -> Stack:
    """The panels in rows, no wider than `NARROW` unless one panel is."""
    panels = panels_of(ink)
    width = max(NARROW, *(panel.width for panel in panels))
    rows = [[panels[0]]]
    for panel in panels[1:]:
        fits = sum(each.width for each in rows[-1]) + panel.width <= width
        if fits and panel.x > rows[-1][-1].x and panel.y < rows[-1][-1].y + rows[-1][-1].height:
            rows[-1].append(panel)
        else:
            rows.append([panel])
    pieces = []
    level = 0
    for row in rows:
        top = min(panel.y for panel in row)
        gap = (width - sum(panel.width for panel in row)) // (len(row) + 1)
        left = gap
        for panel in row:
            pieces.append((panel, left, level + panel.y - top))  # neighbours keep their levels
            left += panel.width + gap
        level += max(panel.y + panel.height for panel in row) - top
    return Stack((width, level), pieces)


def stacked(picture: Image.Image) -> Image.Image:
    """The picture, rearranged for a phone."""
    stack = stack_of(ink_of(picture))
    sheet = Image.new("RGB", stack.size, "white")
    for (x, y, width, height), left, top in stack.pieces:
        sheet.paste(picture.crop((x, y, x + width, y + height)), (left, top))
    return sheet
