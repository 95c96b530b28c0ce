"""The answers in symbols, against the solutions that are shown and the chapters' derivations."""

import pytest
from pytest import approx

from colbook.derive._formulas import read_formula
from colbook.derive.column_curves import european_formula
from colbook.derive.imperfect_column import perry
from colbook.exercises import exercise


@pytest.mark.parametrize(
    ("label", "as_on_paper"),
    [
        ("2.10", "E*I*k**2*L*sin(k*L)/(k*L*cos(k*L) - sin(k*L))"),
        ("4.10", "Fe*Fy/(Fe + Fy)"),
        ("5.9", "2*E*Et*A*h**2/((E + Et)*a*L)"),
        ("8.10", "2*Fe*Fy/(Fy + 2*Fe)"),
        ("14.10", "E*Ap*a/h"),
        ("15.11", "9*pi**2*A1*d**3/(2*a*L**2)"),
        ("17.8", "3*E*I*h/L**3"),
    ],
)
def test_a_derived_answer_is_exactly_the_one_worked_on_paper(label, as_on_paper):
    answer = exercise(label).answer
    derived = read_formula(answer.text, answer.symbols).doit()
    assert (derived - read_formula(as_on_paper, answer.symbols).doit()).cancel() == 0


def value(label, **numbers):
    answer = exercise(label).answer
    formula = read_formula(answer.text, answer.symbols)
    return float(formula.subs({symbol: numbers[symbol.name] for symbol in formula.free_symbols}))


def test_the_inverses_of_perrys_formula_lead_back_to_it():
    stress = perry().function("stress", "F_y", "F_e", "eta")
    bow = value("6.11", F=170, Fy=345, Fe=260, r=40, c=90)
    assert stress(345, 260, bow * 90 / 40**2) == approx(170)
    Fy = value("7.11", s=1.7, Fa=90, Fe=260, eta=0.3)
    assert stress(Fy, 260, 0.3) == approx(1.7 * 90)


def test_the_tuned_european_curve_passes_through_its_result():
    chi = european_formula().function("chi", "lambda_c", "alpha")
    assert chi(1.1, value("9.10", chi=0.5, lambda_c=1.1)) == approx(0.5)
