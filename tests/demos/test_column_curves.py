"""The plotted numbers, and those that the chapter quotes from its demos."""

import numpy as np
import pytest
from pytest import approx

from colbook.demos import column_curves as demos
from colbook.laboratory import simulate_columns


def test_one_column():
    demo = demos.OneColumn()
    assert demo.readout["Yielding at mid-height"] == "0%"
    assert demo.path.get_ydata().max() < 0.562  # it opens before its answer
    peak = demo.go_to("The peak").readout
    assert (peak["Load"], peak["First yield"], peak["Peak"]) == ("0.660 Py", "0.562 Py", "0.660 Py")
    assert round(int(peak["Offset"][2:]), -1) == 280
    assert round(int(peak["Yielding at mid-height"][:-1]), -1) == 20
    slender = demo.go_to("Slender, at its peak").readout
    assert float(slender["First yield"][:5]) > 0.97 * float(slender["Peak"][:5])
    demo.go_to("The peak")
    assert demo.set(progress=25).readout["Load"] == "0.562 Py"
    assert demo.set(progress=100).readout["Offset"] == "L/33"
    hinge = np.interp(3, *demo.hinge.get_data())
    assert demo.point.get_ydata()[0] == approx(hinge, rel=0.01)
    assert demo.set(progress=50, slenderness=0.3).readout["Yielding at mid-height"] == "73%"
    assert demo.set(slenderness=1).readout["Peak"] == "0.607 Py"  # OpenSees: 0.60746


def test_the_concave_side_yields_first_in_both_pictures():
    demo = demos.OneColumn(progress=50)
    assert demo.readout
    assert demo.column.bar.get_xdata().max() > 0  # it bows to the right
    x, z = demo.zones[1, 0.6].get_path().vertices.reshape(-1, 5, 2)[:, :4].mean(axis=1).T
    assert len(x) > 0
    assert np.all(x < np.interp(z, *demo.column.bar.get_data()[::-1]))
    assert len(demo.zones[-1, 0.1].get_path()) == 0
    section = demo.section.cells
    x = np.array([path.vertices[:4, 0].mean() for path in section.get_paths()])
    assert x[section.get_array() > 0.999].max() < 0


def test_the_two_flaws_cost_about_the_same():
    demo = demos.WholeCurve()
    assert demo.readout["At λc = 1"] == "0.61 Py"
    assert demo.go_to("No residual stress").readout["At λc = 1"] == "0.71 Py"
    assert demo.go_to("A tenth of the bow").readout["At λc = 1"] == "0.72 Py"


@pytest.mark.parametrize(
    ("values", "nearest"),
    [
        ({}, "SSRC 2"),
        ({"residual": 0}, "SSRC 1"),
        ({"made": "welded I, rolled plates", "residual": 0.5}, "SSRC 3"),
        ({"against": "European"}, "curve b"),
        ({"against": "European", "axis": "x"}, "curve a"),
        ({"against": "European", "made": "welded I, rolled plates"}, "curve c"),
        ({"against": "European", "made": "welded I, rolled plates", "axis": "x"}, "curve b"),
    ],
)
def test_the_published_curves_appear(values, nearest):
    assert demos.WholeCurve(**values).readout["Nearest"] == nearest


def test_a_classs_results_are_all_on_the_graph():
    demo = demos.WholeCurve(tests=[(0.2, 1.3), (3.1, 0.1)])
    graph = demo.player.draw().axes[1]
    assert graph.get_xlim()[1] > 3.1
    assert graph.get_ylim()[1] > 1.3
    assert demo.curve.get_ydata()[20] == approx(0.60746, rel=0.0025)
    for bad in ([1, 0.5], [(80, 0.5)], [(1, -0.5)], [("1 m", "5 kN")]):
        with pytest.raises(ValueError, match="tests must be"):
            demos.WholeCurve(tests=bad)


def test_a_stop_holds_the_welded_column_that_the_prose_compares():
    assert demos.WholeCurve().go_to("Welded, about x").readout["Nearest"] == "curve b"


def test_twice_the_bow_is_close_to_the_simulated_class_results():
    lengths = np.array([60, 80, 100, 120, 140, 170, 200, 240])
    loads = np.array([33.6, 31.4, 26.8, 24.5, 23.3, 17.1, 13.4, 10.4])
    slenderness = lengths * np.sqrt(12) / 6 / np.pi * np.sqrt(300 / 200_000)
    strength = loads / 36  # the squash load of 20 by 6 mm at 300 MPa, in kN
    tests = np.column_stack([slenderness, strength])
    demo = demos.WholeCurve(tests=tests, made="flat bar", residual=0.1)

    def excess():
        assert demo.readout
        return np.mean(np.interp(slenderness, *demo.curve.get_data()) - strength)

    assert excess() > 0.05
    demo.go_to("Twice the bow")
    assert abs(excess()) < 0.025
    demo.go_to("Four times the bow")
    assert excess() < -0.04


def test_three_curves_beat_one():
    demo = demos.Scatter()
    assert demo.readout["Band"] == "0.37 to 0.81 Py"
    assert demo.readout["Over the design curve"] == "0.57 to 1.24"
    assert demo.readout["Scatter"] == "13%"
    demo.set(design="three curves (SSRC)")
    assert demo.readout["Over the design curve"].startswith("0.79")
    assert demo.readout["Scatter"] == "9%"
    assert demo.readout["Overrated by over 10 %"] == "11 of 112"
    for design in demo.controls[1].options:
        for slenderness in (0.4, 0.45, 1, 2):
            assert demo.set(design=design, slenderness=slenderness).readout
            tops = [path.vertices[:, 1].max() for path in demo.bars[3].get_paths()]
            assert sum(tops) == approx(100)
            assert max(tops) < demo.bars[3].axes.get_ylim()[1]


def test_scatter_takes_a_population():
    assert demos.Scatter(simulate_columns(2)).readout["Overrated by over 10 %"].endswith("of 2")
    with pytest.raises(ValueError, match="simulate_columns"):
        demos.Scatter([1, 2])


def test_the_progress_bar_moves_and_its_text_does_not(monkeypatch):
    import ipywidgets

    shown = []
    monkeypatch.setattr("IPython.display.display", lambda data, **_: shown.append(data))
    demos.progress_bar()(40, 160)
    [data] = shown
    assert data["text/plain"] == "Testing columns..."
    model = data["application/vnd.jupyter.widget-view+json"]["model_id"]
    assert ipywidgets.widget_serialization["from_json"](f"IPY_MODEL_{model}", None).value == 0.25


def european(x, alpha):
    phi = (1 + alpha * (x - 0.2) + x**2) / 2
    return np.minimum(1, 1 / (phi + np.sqrt(phi**2 - x**2)))


X = np.arange(41) / 20
EULER = 1 / np.maximum(X, 1) ** 2


@pytest.mark.parametrize(
    ("against", "residual", "curves"),
    [
        ("European", 0.3, {"curve b": european(X, 0.34), "curve c": european(X, 0.49)}),
        (
            "CRC and AISC",
            0.1,
            {
                "CRC": np.where(X < 2**0.5, 1 - X**2 / 4, EULER),
                "AISC": np.where(X <= 1.5, 0.658 ** (X**2), 0.877 * EULER),
            },
        ),
    ],
)
def test_the_nearest_curve_changes_where_the_mean_gaps_are_equal(against, residual, curves):
    demo = demos.WholeCurve(against=against, residual=residual)
    upper, lower = curves
    bows = {upper: 0.2, lower: 3.4}
    said = {}
    for _ in range(5):
        bow = (bows[upper] + bows[lower]) / 2
        printed = demo.set(bow=bow).readout["Nearest"]
        gaps = {name: np.abs(y - demo.curve.get_ydata()).mean() for name, y in curves.items()}
        nearest = min(gaps, key=gaps.get)
        bows[nearest] = bow
        said[nearest] = printed
    assert said == {upper: upper, lower: lower}


def test_a_mean_is_given_only_of_columns_that_are_picked():
    population = simulate_columns(2)
    demo = demos.Scatter(population)
    assert "Mean of those picked" not in demo.readout
    ratio = population.strength[0, 19] / 0.658  # AISC's curve at λc = 1
    assert demo.set(kind=str(population.kind[0])).readout["Mean of those picked"] == f"{ratio:.2f}"
