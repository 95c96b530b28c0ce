"""The plotted numbers, and those that the chapter quotes from its demos."""

import numpy as np
from pytest import approx
from scipy.optimize import brentq

from colbook.codes import din_4114
from colbook.demos import codes_of_1953 as demos


def test_the_double_check_opens_on_the_standard():
    demo = demos.DoubleCheck(units="kgf-cm")
    assert demo.readout["ω"] == "1.21"
    assert np.nanmax([*demo.omega.get_ydata(), *demo.table.get_ydata()]) < 1.21
    stresses = demo.player.draw().axes[1]
    assert max(max(line.get_xdata()) for line in stresses.lines) == 50
    demo.set(slenderness=100)
    assert demo.readout == {"Allowable": "737.9 kgf/cm²", "ω": "1.90", "Euler governs": "from 115"}
    at, omega = demo.omega.get_data()
    assert omega == approx(din_4114.omega(at))
    assert demo.go_to("KL/r = 200").readout["ω"] == "6.75"
    assert demo.go_to("1.5 on both").readout["Euler governs"] == "nowhere"
    assert demo.go_to("1.71 on collapse").readout
    assert demo.omega.get_ydata()[0] / demo.table.get_ydata()[0] == approx(1.71 / 1.5)


def loads(demo):
    assert demo.readout
    return dict(zip(demos._CODES, (bar.get_width() for bar in demo.bars), strict=True))


def test_no_code_is_always_the_most_generous():
    demo = demos.OneStrut(units="kgf-cm")
    slender = loads(demo)
    assert slender["AISC"] / slender["France"] == approx(1.36, abs=0.005)
    r, A = np.hypot(10, 9) / 4, np.pi * 9.5 * 0.5
    assert slender["DIN 4114"] == approx(np.pi**2 * 2100 * A / (500 / r) ** 2 / 2.5)
    assert max(slender.values()) / min(slender.values()) == approx(1.40, abs=0.005)
    frame = loads(demo.go_to("Braced frame"))
    assert frame["DIN 4114"] > frame["AISC"] == slender["AISC"]
    truss = loads(demo.go_to("Riveted truss"))
    assert truss["Arce"] / slender["Arce"] == approx(1.56, abs=0.005)
    assert truss["Arce"] / truss["DIN 4114"] == approx(2, abs=0.1)
    stocky = loads(demo.go_to("Only 1 m long"))
    assert stocky["France"] > stocky["AISC"]


def test_each_tube_is_fully_used():
    demo = demos.YourCode(units="kgf-cm")
    assert demo.readout
    for (P, L), outline in zip(demos._MEMBERS.values(), demo.outlines, strict=True):
        d = 2 * outline.radius
        A, r = np.pi * 0.95 * 0.05 * d**2, np.hypot(1, 0.9) * d / 4
        assert P / A == approx(0.0980665 * din_4114.allowable_stress(L / r), rel=1e-4)


def test_a_realistic_flaw_buys_the_same_margin_with_less_steel():
    demo = demos.YourCode()
    assert demo.readout["Your least margin"].startswith("1.30")
    assert demo.readout["The old code's"] == "1.51"
    assert demo.notes[-1].get_text() == "−18 % steel"
    blunt, shaped = (demos.YourCode().go_to(stop) for stop in ("A larger factor", "A growing flaw"))
    for way in (blunt, shaped):
        assert 1.5 <= float(way.readout["Your least margin"].split()[0]) <= 1.53
    assert [way.notes[0].get_text() for way in (blunt, shaped)] == ["+18 % steel", "0 % steel"]
    for heavy, light in zip(blunt.tubes, shaped.tubes, strict=True):
        assert heavy.radii > light.radii


def euler_over_collapse(slenderness):
    """From DIN 4114's equation for the collapse of a tee, in kgf/cm²."""
    Fe = np.pi**2 * 2.1e6 / slenderness**2
    m = 2.317 * (0.05 + slenderness / 500)

    def excess(stress):
        x = m * stress / (2300 - stress)
        return Fe * (1 - x + 0.25 * x**2 - 0.005 * x**3) - stress

    return Fe / brentq(excess, 1, Fe)


def test_euler_governs_once_its_factor_outweighs_its_lead():
    demo = demos.DoubleCheck(on_collapse=1.5)
    last = 1.5 * euler_over_collapse(200)
    assert demo.set(on_euler=last - 0.001).readout["Euler governs"] == "nowhere"
    assert demo.set(on_euler=last + 0.001).readout["Euler governs"] == "from 200"
    between = 1.5 * euler_over_collapse(149.5)
    assert demo.set(on_euler=between).readout["Euler governs"] == "from 150"


def test_more_steel_has_a_plus_and_less_a_minus():
    """AASHO's curve is the secant formula with m = 0.25 and a factor of 1.76."""
    demo = demos.YourCode(rival="AASHO", m=0.25, growth=0)
    assert demo.set(safety=1.76).readout["Steel, mean of three"] == "0 %"
    assert demo.set(safety=1.79).readout["Steel, mean of three"].startswith("+")
    assert demo.set(safety=1.73).readout["Steel, mean of three"].startswith("−")
    rounded = [demos._per_cent(ratio) for ratio in (0.994, 0.996, 1.004, 1.006)]
    assert rounded == ["−1 %", "0 %", "0 %", "+1 %"]
