"""Which states of a demo to record.

Every combination of the controls, on the finest steps that fit in the demo's `most_states`. If even
the coarsest steps do not fit, then these, with the earlier controls first for as long as they fit:

- from the opening state and from each stop, each control alone, and each with the first control;
- from the opening state, every combination of as many controls as possible.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, product
from typing import Any

from colbook.demos import Demo, Slider

State = tuple[int, ...]  # for each control, the place of its value
Steps = tuple[int, int]  # the most values on the first slider and one that plays, and on the others

_FINE: Sequence[Steps] = (
    (126, 41), (101, 31), (101, 21), (61, 21), (51, 16), (41, 13), (41, 11), (31, 9), (26, 7),
)  # fmt: skip
_COARSE: Sequence[Steps] = ((3, 2),)
_ROUND = (1, 2, 2.5, 4, 5)


@dataclass(frozen=True)
class Grid:
    """The values of each control, and the states to record, in the quickest order."""

    values: list[list[Any]]
    states: list[State]
    opening: State
    stops: list[State]


def grid_of(demo: Demo, *, coarse: bool = False) -> Grid:
    """The grid of a demo as it opens. A `coarse` one has little more than ends and stops."""
    named = [demo.player.start, *(demo.player.start | stop.values for stop in demo.stops)]
    most = 0 if coarse else demo.most_states
    for steps in _COARSE if coarse else _FINE:
        values = _values(demo, steps, named)
        if math.prod(map(len, values)) <= most:
            break
    anchors = [
        tuple(each.index(state[x.name]) for x, each in zip(demo.controls, values, strict=True))
        for state in named
    ]
    sizes = [len(each) for each in values]
    if math.prod(sizes) <= most:
        states = set(product(*map(range, sizes)))
    else:
        states = _some_states(sizes, anchors, most)

    # A new still layer is slow, and a demo may keep a solution while only its first control moves.
    redraws = [place for place, control in enumerate(demo.controls) if control.redraw]
    in_order = sorted(states, key=lambda state: ([state[x] for x in redraws], state[::-1]))
    return Grid(values, in_order, opening=anchors[0], stops=anchors[1:])


def _values(demo: Demo, steps: Steps, named: Sequence[dict[str, Any]]) -> list[list[Any]]:
    first = next((each for each in demo.controls if isinstance(each, Slider)), None)
    found = []
    for control in demo.controls:
        if isinstance(control, Slider):
            most = steps[0] if control is first or control.play else steps[1]
            needed = {state[control.name] for state in named}
            found.append(_slider_values(control, demo.units, most, needed))
        else:
            found.append(list(control.extremes))
    return found


def _slider_values(slider: Slider, units: str, most: int, needed: set[float]) -> list[float]:
    """The `needed` values, the ends, and about `most` round ones, all on the slider's own steps."""
    low, high, step = slider.track(units)
    steps = round((high - low) / step)
    stride = next(n for n in count(math.ceil(steps / (most - 1))) if n == 1 or _is_round(n * step))
    start = -round(low / step) % stride

    def value(place: int) -> float:
        shown = round(low + place * step, 12)
        number = (10**shown if slider.log else shown) / slider.factor(units)
        return min(max(round(number, 10), slider.low), slider.high)

    kept = set(needed)
    for place in (0, steps, *range(start, steps, stride)):
        # A value that crowds another would only cost a key press.
        gap = 1e-6 if place in (0, steps) else 0.3 * stride / steps
        share = slider.share(value(place))
        if all(abs(share - slider.share(other)) > gap for other in kept):
            kept.add(value(place))
    return sorted(kept)


def _is_round(number: float) -> bool:
    leading = float(f"{number:.6e}".split("e")[0])
    return leading in _ROUND


def _some_states(sizes: Sequence[int], anchors: Sequence[State], most: int) -> set[State]:
    controls = range(len(sizes))
    states = {state for each in controls for state in _varied([each], sizes, anchors)}
    for each in controls[1:]:
        more = states.union(_varied([0, each], sizes, anchors))
        if len(more) <= most:
            states = more
    group = [0]
    for each in controls[1:]:
        more = states.union(_varied([*group, each], sizes, anchors[:1]))
        if len(more) <= most:
            states = more
            group.append(each)
    return states


def _varied(
    group: Sequence[int], sizes: Sequence[int], anchors: Sequence[State]
) -> Iterator[State]:
    """Each anchor, with the controls of `group` in every combination."""
    for anchor in anchors:
        choices = [range(sizes[x]) if x in group else [place] for x, place in enumerate(anchor)]
        yield from product(*choices)
