import math
from functools import cache

import pytest

from colbook.book import CHAPTERS
from colbook.demos import Choice, Demo, Slider, Stop, demos_of
from tools.site.grid import grid_of
from tools.site.recording import values_at

DEMOS = [kind for chapter in CHAPTERS for kind in demos_of(chapter)]


@cache
def bare(kind, units="SI"):
    """A demo without the data that some load, which the grid does not need."""
    demo = kind.__new__(kind)
    Demo.__init__(demo, units=units)
    return demo


@pytest.mark.parametrize("kind", DEMOS, ids=lambda kind: kind.__name__)
def test_a_grid_has_the_opening_the_stops_and_every_value_of_every_control(kind):
    demo = bare(kind)
    grid = grid_of(demo)
    states = set(grid.states)
    assert len(states) == len(grid.states) <= kind.most_states
    assert values_at(demo, grid, grid.opening) == demo.player.start
    for stop, state in zip(kind.stops, grid.stops, strict=True):
        assert values_at(demo, grid, state) == demo.player.start | stop.values
    for anchor in (grid.opening, *grid.stops):
        for number, values in enumerate(grid.values):
            line = {(*anchor[:number], x, *anchor[number + 1 :]) for x in range(len(values))}
            assert line <= states
    for control, values in zip(kind.controls, grid.values, strict=True):
        if isinstance(control, Slider):
            assert values == sorted(set(values))
            assert (values[0], values[-1]) == pytest.approx(control.extremes)


class Small(Demo):
    controls = (
        Slider("L", "Length", 1000, 9000, 3000, 10, kind="length"),
        Choice("ends", "Ends", ("pinned", "fixed")),
    )
    stops = (Stop("Odd", L=4321, ends="fixed"),)


def test_values_are_round_in_the_units_shown_and_a_small_grid_is_whole():
    grid = grid_of(Small())
    assert grid.values[0][:3] == [1000, 1100, 1200]
    assert 4321 in grid.values[0]
    assert len(grid.states) == math.prod(map(len, grid.values))
    feet = [length / 304.8 for length in grid_of(Small(units="US")).values[0]]
    assert feet[1:4] == pytest.approx([3.6, 4.0, 4.4])
