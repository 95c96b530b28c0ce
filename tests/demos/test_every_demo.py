"""nbval neither moves sliders nor compares pictures, so every demo is driven here."""

import itertools
import random
import re

import numpy as np
import pytest

from colbook.book import CHAPTERS
from colbook.demos import Slider, demos_of
from colbook.units import SYSTEMS

DEMOS = [demo for chapter in CHAPTERS for demo in demos_of(chapter)]
MOST_CORNERS = 32

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


@pytest.fixture(scope="module", params=DEMOS, ids=lambda demo: demo.__name__)
def kind(request):
    return request.param


@pytest.fixture(scope="module")
def opened(kind):
    """One copy for all of a demo's tests, since its still layer is slow, and its first picture."""
    demo = kind()
    return demo, picture(demo)


@pytest.fixture
def start(opened):
    return opened[1]


@pytest.fixture
def demo(opened):
    demo = opened[0]
    demo.player.change(demo.player.start)
    return demo


def picture(demo):
    return np.array(demo.player.draw().canvas.buffer_rgba())


def limits(demo):
    return [(axes.get_xlim(), axes.get_ylim()) for axes in demo.player.draw().axes]


def assert_sensible(demo):
    assert demo.readout
    for value in demo.readout.values():
        assert isinstance(value, str)
        assert not re.search(r"\b(nan|inf)\b", value), (demo.player.values, demo.readout)


def test_it_opens_on_an_answer_and_describes_itself(kind, demo):
    others = [kind(units=units) for units in SYSTEMS if kind.dimensional and units != demo.units]
    for each in (demo, *others):
        assert_sensible(each)
        assert "No answer" not in each.readout
    assert len(demo.description.split()) >= 8
    assert any(isinstance(control, Slider) for control in kind.controls)
    assert kind.dimensional or not any(getattr(c, "kind", None) for c in kind.controls)


def test_each_control_to_its_ends(kind, demo, start):
    frame = limits(demo)
    for control in kind.controls:
        for value in control.extremes:
            demo.player.change({control.name: value})
            assert_sensible(demo)
            assert control.redraw or limits(demo) == frame, "the axes must hold still"
        demo.player.change({control.name: control.default})
    assert np.array_equal(picture(demo), start), "the picture must depend on the values alone"


def test_corners(kind, demo):
    controls = sorted(kind.controls, key=lambda control: not control.redraw)
    corners = list(itertools.product(*(control.extremes for control in controls)))
    chosen = random.Random(0).sample(range(len(corners)), min(len(corners), MOST_CORNERS))
    for index in sorted({0, len(corners) - 1, *chosen}):
        demo.player.change(
            {c.name: value for c, value in zip(controls, corners[index], strict=True)}
        )
        assert_sensible(demo)


def test_it_asks_a_question_and_each_stop_is_a_new_picture(kind, demo, start):
    assert "?" in kind.question
    assert 2 <= len(kind.stops) <= 6
    controls = {control.name: control for control in kind.controls}
    seen = [start]
    for stop in kind.stops:
        for name, value in stop.values.items():
            if isinstance(controls[name], Slider):
                assert controls[name].low <= value <= controls[name].high
            else:
                assert value in controls[name].extremes
        assert_sensible(demo.go_to(stop.label))
        new = picture(demo)
        assert not any(np.array_equal(new, other) for other in seen), stop.label
        seen.append(new)
