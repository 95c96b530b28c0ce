"""By hand, against the sources, and the numbers that the chapter's prose quotes."""

from math import pi, sqrt

import pytest
from pytest import approx

from colbook import Column, Steel, section
from colbook.codes import OutOfScope
from colbook.examples import thin_walls_and_angles as examples

US = {"Fy": "50 ksi", "E": "29000 ksi", "units": "US"}
PAIR = {"shape": "2L5x3x1/4x3/4LLBB"}
ANGLE = {"b": "7.62 cm", "t": "0.267 cm", "R": "0.48 cm", "L": "2 m", "Fy": "3515 kgf/cm2"}
CHANNELS = ANGLE | {"d": "20.32 cm", "bf": "5.08 cm", "t": "0.152 cm", "R": "0.24 cm", "L": "1.5 m"}
del CHANNELS["b"]


def chi(x, alpha):
    phi = (1 + alpha * (x - 0.2) + x**2) / 2
    return 1 / (phi + sqrt(phi**2 - x**2))


def tonnes(example, *symbols):
    return [example[symbol].m_as("tf") for symbol in symbols]


def test_a_slender_tube():
    example = examples.slender_walls(shape="HSS12x8x3/16", L="6 m", Fy="345 MPa")
    t = 0.174 * 25.4
    Fn = 345 * 0.658 ** (345 * (6000 / (3.35 * 25.4)) ** 2 / (pi**2 * 200e3))
    area = 6.76 * 25.4**2
    for b in (304.8 - 3 * t, 203.2 - 3 * t):
        root = 1.38 * 1.4 * t / b * sqrt(200e3 / Fn)
        area -= 2 * b * t * (1 - (1 - 0.2 * root) * root)
    assert example["Pd"].m_as("N") == approx(0.9 * Fn * area)
    longer = examples.slender_walls(shape="HSS12x8x3/16", L="9 m", Fy="345 MPa")
    assert longer.meaning.endswith("9.7 % of the area.")
    assert longer["Ae"] == longer["A"] - longer["A1"]


def test_aiscs_own_examples():
    """They round every step to three figures."""
    web = examples.slender_walls(shape="W16x31", L="5 ft", **US)
    pair = examples.double_angle_strut(**PAIR, L="8 ft", connectors=2, **US)
    one = examples.one_leg_angle(shape="L5x3x1/2", L="5 ft", **US)
    assert web["Pd"].m_as("kip") == approx(314, rel=0.005)  # E.1E
    assert (pair["Pd"].m_as("kip"), pair["Pa"].m_as("kip")) == approx(
        (73.8, 49.1), rel=0.005
    )  # E.6
    assert one["Pd"].m_as("kip") == approx(52.3, rel=0.015)  # E.14A, which rounds KL/r


def test_a_class_4_web():
    example = examples.class_4(shape="IPE 500", L="4 m", grade="S355")
    epsilon = sqrt(235 / 355)
    plate = 426 / 10.2 / (28.4 * epsilon * 2)
    area = 11_550 - (1 - (plate - 0.22) / plate**2) * 426 * 10.2
    whole = 4000 / 43.06 / (93.9 * epsilon)
    by_hand = chi(whole * sqrt(area / 11_550), 0.34) * area * 355
    assert example["Nb_Rd"].m_as("N") == approx(by_hand, rel=2e-3)
    assert by_hand / (chi(whole, 0.34) * 11_550 * 355) == approx(0.98, abs=0.005)


def test_an_angle_loaded_through_one_leg():
    def strengths(L):
        example = examples.one_leg_angle(shape="L4x4x3/8", L=L, Fy="250 MPa")
        centred = Column(section("L4x4x3/8"), Steel("250 MPa", "200 GPa"), L).check("AISC 360-22")
        return example["Pd"].m_as("kN"), centred.design_strength.m_as("kN")

    Fe = pi**2 * 200e3 / (72 + 0.75 * 2400 / (1.23 * 25.4)) ** 2
    one_leg, centred = strengths("2.4 m")
    assert one_leg == approx(0.9 * 0.658 ** (250 / Fe) * 0.25 * 2.86 * 25.4**2)
    assert centred == approx(190, abs=0.5)
    one_leg, centred = strengths("3.6 m")
    assert one_leg > centred


def test_the_european_angle_can_be_worked_from_the_table():
    p = section("L 60x60x6").plain
    x = max(0.35 + 0.7 * 2000 / p.principal().ry / 93.9, 0.5 + 0.7 * 2000 / p.rx / 93.9)
    assert chi(x, 0.34) * p.A * 0.235 == approx(48.7, abs=0.05)


def test_the_connectors_of_a_double_angle():
    def strut(connectors):
        return examples.double_angle_strut(**PAIR, L="2.4 m", connectors=connectors, Fy="345 MPa")

    two = strut(2)
    assert (two["Fe"] / two["Fey"]).m == approx(0.53, abs=0.01)
    assert (strut(10)["Pd"] / two["Pd"]).m == approx(1.02, abs=0.005)
    with pytest.raises(OutOfScope):
        strut(1)


@pytest.mark.parametrize(
    ("work", "data", "code", "options"),
    [
        ("slender_walls", {"shape": "HSS20.000x0.250"}, "AISC 360-22", {}),
        ("slender_walls", {"shape": "W14x90"}, "AISC 360-22", {}),
        ("one_leg_angle", {"shape": "L6x4x5/16"}, "AISC 360-22", {"connected_leg": "long"}),
        ("one_leg_angle", {"shape": "L6x6x5/16"}, "AISC 360-22", {"connected_leg": "long"}),
        (
            "one_leg_angle",
            {"shape": "L4x3x3/8", "leg": "short", "truss": "space"},
            "AISC 360-22",
            {"connected_leg": "short", "truss": "space"},
        ),
    ],
)
def test_other_shapes_take_other_branches(work, data, code, options):
    example = getattr(examples, work)(**data, L="1.5 m", Fy="345 MPa")
    column = Column(section(data["shape"]), Steel("345 MPa", "200 GPa"), "1.5 m")
    assert example["Pd"].m == approx(column.check(code, **options).design_strength.m)


def test_de_buens_example_2_5():
    example = examples.welded_box(d="60 cm", b="30 cm", t="0.95 cm", L="6 m", Fy="3500 kgf/cm2")
    assert example["Q"] == approx(0.764, abs=0.0005)
    assert tonnes(example, "Rc", "Pd") == approx([311.0, 306.0], rel=0.002)
    J = 2 * 0.95 * (59.05 * 29.05) ** 2 / (59.05 + 29.05)
    rx, ry = (example[radius].m_as("cm") for radius in ("rx", "ry"))
    twisting = 784_000 * J / (example["A"].m_as("cm2") * (rx**2 + ry**2))
    assert twisting / example["Fe"].m_as("kgf/cm2") == approx(50, abs=0.5)


@pytest.mark.parametrize(("L", "printed"), [("4 m", [6.99, 7.97]), ("2 m", [23.45, 27.18])])
def test_de_buens_example_2_6(L, printed):
    example = examples.rolled_angle(b="10.16 cm", t="0.95 cm", L=L, Fy="2530 kgf/cm2")
    assert example.meaning.startswith("It bends")
    assert tonnes(example, "Pd", "Rc") == approx(printed, rel=0.015)  # his angle has a fillet


def test_de_buens_examples_2_7_and_2_8():
    """2.91 and 7.52 are as appendix A corrects them. The sections are rebuilt from their sizes."""
    angle = examples.folded_angle(**ANGLE)
    assert angle.meaning.startswith("It twists")
    assert angle["Pd2"].m_as("tf") == approx(2.91, rel=0.02)
    pair = examples.two_channels(**CHANNELS)
    assert tonnes(pair, "Pd", "Rc") == approx([7.52, 6.14], rel=0.01)
    assert (pair["Ae"] / pair["A"]).m == approx(0.5, abs=0.02)


def test_the_folded_angle_twists_about_the_meeting_of_its_legs():
    """De Buen's x0 reaches only to the middle of the bend, so his 2.52 tf is too high."""

    def by_hand(x0):
        r0_squared = 3.08**2 + 1.50**2 + x0**2
        Fez = 2_039_000 / 2.6 * 0.093 / (3.92 * r0_squared)
        H = 1 - x0**2 / r0_squared
        Fn = 0.877 * (4763 + Fez - sqrt((4763 + Fez) ** 2 - 4 * H * 4763 * Fez)) / (2 * H)
        plate = 1.052 / sqrt(0.43) * 6.87 / 0.27 * sqrt(Fn / 2_039_000)
        return 0.85 * Fn * (3.92 - 2 * 6.87 * 0.27 * (1 - (1 - 0.22 / plate) / plate)) / 1000

    angle = examples.folded_angle(**ANGLE)
    to_the_corner = 2.443 + (0.48 + 0.267 / 2) * (sqrt(2) - 1)
    assert by_hand(2.443) == approx(2.52, abs=0.005)
    assert angle["x0"].m_as("cm") == approx(to_the_corner, rel=0.015)
    assert angle["Pd1"].m_as("tf") == approx(by_hand(to_the_corner), rel=0.01)


def test_thicker_sheet_takes_the_other_branches():
    assert examples.folded_angle(**ANGLE | {"t": "0.5 cm"})["Q"] == approx(0.8585, abs=1e-3)
    stocky = examples.folded_angle(**ANGLE | {"t": "0.8 cm"})
    assert (stocky["Q"], stocky["Ae"]) == (1, stocky["A"])
    assert 0.7 < examples.two_channels(**CHANNELS | {"t": "0.25 cm"})["Qs"] < 1


@pytest.mark.parametrize(
    ("work", "data", "reason"),
    [
        ("class_4", {"shape": "UPN 200", "L": "2 m", "grade": "S355"}, "does not suit"),
        ("folded_angle", ANGLE | {"R": "8 cm"}, "no flat width"),
        ("two_channels", CHANNELS | {"t": "0.5 cm"}, "slender flanges"),
        ("rolled_angle", {"b": "10 cm", "t": "5 mm", "L": "2 m", "Fy": "250 MPa"}, "are slender"),
        (
            "welded_box",
            {"d": "30 cm", "b": "30 cm", "t": "2 cm", "L": "6 m", "Fy": "250 MPa"},
            "No wall",
        ),
    ],
)
def test_data_that_the_working_does_not_cover_are_refused(work, data, reason):
    with pytest.raises(ValueError, match=reason):
        getattr(examples, work)(**data)
