"""Marks an answer that is a number, and recognises the usual slips."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from colbook._typed import nearest, readings
from colbook._unit_names import unit_symbol
from colbook.units import Dimensional, Quantity, text

RIGHT = "Right: {value}."
TOO_HIGH = "Not yet: {value} is too high."
TOO_LOW = "Not yet: {value} is too low."
READ_AS = "Your answer was read as {value}."


class Miss(NamedTuple):
    """What to say of a wrong answer within `tolerance` of `value`, in the right answer's unit."""

    value: float
    tolerance: float
    message: str


@dataclass(frozen=True)
class Numeric:
    """An expected quantity, what each slip would give, and how far off an answer may be."""

    answer: Quantity
    slips: Mapping[str, Quantity]
    tolerance: float

    def mark(self, answer: Dimensional) -> tuple[bool | None, str]:
        """Whether `answer` is right (None if it cannot be read), and what to tell the reader."""
        expected = self.answer
        try:
            found = _candidates(answer, expected)
        except ValueError as error:
            return None, str(error)
        if found[0].dimensionality != expected.dimensionality:
            if expected.dimensionless:
                return False, "The answer is a pure number: leave the unit out."
            advice = f"Answer in {unit_symbol(expected.units)} or any unit of that kind."
            if found[0].unitless:
                return False, f"{text(found[0])} has no unit. {advice}"
            return False, f"{text(found[0])} is the wrong kind of quantity. {advice}"
        given = _meant(found, self)
        correct, message = _verdict(given, self)
        if given.m != found[0].m:
            message += " " + READ_AS.format(value=text(given, 6))
        return correct, message

    def known_slips(self) -> list[Miss]:
        """The slips of this exercise."""
        return [
            Miss(value.m_as(self.answer.units), self.tolerance, f"Not yet. {hint}")
            for hint, value in self.slips.items()
        ]

    def near_misses(self) -> list[Miss]:
        """The slips of any exercise: a power of ten, and then too much rounding."""
        power = "The digits are right, but not the power of ten: check your units."
        close = "Close. Carry more figures through your working, and check the data."
        misses = [Miss(self.answer.m * 10.0**n, self.tolerance, power) for n in range(-12, 13)]
        return [*misses, Miss(self.answer.m, 4 * self.tolerance, close)]


def _candidates(answer: Dimensional, expected: Quantity) -> list[Quantity]:
    """What an answer may mean, the most literal first. A bare number may be in % or degrees."""
    found = list(readings(answer, "answer"))
    if expected.dimensionless and expected.unit_items() and not found[0].unit_items():
        return [each.m * expected.units for each in found] + found
    return found


def _meant(found: list[Quantity], exercise: Numeric) -> Quantity:
    """The reading that is the answer or a known slip, or else the one closest to the answer."""
    expected = exercise.answer
    known = [expected, *exercise.slips.values()]
    for given in found:
        if any(_near(given, value, exercise.tolerance) for value in known):
            return given
    return nearest(found, expected)


def _near(given: Quantity, value: Quantity, tolerance: float) -> bool:
    return bool(abs(given.m_as(value.units) - value.m) <= tolerance * abs(value.m))


def _verdict(given: Quantity, exercise: Numeric) -> tuple[bool, str]:
    expected = exercise.answer
    if _near(given, expected, exercise.tolerance):
        shown = expected.to(given.units) if given.unit_items() else expected
        return True, RIGHT.format(value=text(shown))
    number = given.m_as(expected.units)
    for miss in (*exercise.known_slips(), *exercise.near_misses()):
        if abs(number - miss.value) <= miss.tolerance * abs(miss.value):
            return False, miss.message
    return False, (TOO_HIGH if given > expected else TOO_LOW).format(value=text(given))
