"""One exercise with its numbers filled in, and the marking of an answer to it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from inspect import cleandoc
from string import ascii_lowercase
from typing import Any

from colbook._guards import one_of
from colbook._working import pages
from colbook._working.paper import Example
from colbook.display import Table
from colbook.exercises._answers import Formula, Lightest
from colbook.exercises._markup import MARKS
from colbook.exercises._numeric import Numeric
from colbook.units import Dimensional, Quantity, parse

# What a student writes before the value: "K =", "Pcr ≈", "K = 20/7 =" or "about".
_LEAD_IN = re.compile(r"(?is)^(?:.*[=≈≅≃:])?\s*(?:~|about|approx\.?|aprox\.?)?")
_LONGEST = 500


@dataclass(frozen=True, repr=False)
class Feedback:
    """The verdict on an answer.

    Args:
        correct: whether it is right; None if there is no answer, or if it cannot be read.
        message: what the reader is told.
        solution: the working, as Markdown or HTML.
    """

    correct: bool | None
    message: str
    solution: str

    def __repr__(self) -> str:
        return self.message

    def _repr_markdown_(self) -> str:
        # The message may quote the reader: keep HTML, Markdown and TeX in it inert.
        inert = re.sub(r"[<>&*_`\[\]\\!~\n]", lambda match: f"&#{ord(match[0])};", self.message)
        return (
            f"**{MARKS[self.correct]}** {inert.replace('$', '＄')}\n\n"
            f"<details><summary>Worked solution</summary>\n\n{self.solution}\n\n</details>"
        )


@dataclass(frozen=True, repr=False, eq=False)
class Exercise:
    """One problem to solve. A notebook shows it with a box for the answer.

    Args:
        answer: a quantity, a number, a formula or the choice of a shape.
        solution: the working, as on paper.
        slips: what to say about each usual slip, and the answer that it would give.
        tolerance: how far off a number may be, as a fraction.
        wording: the statement, with its formulas between dollar signs.
        tables: any that go with the statement.
        drawing: makes its figure, which is the same for many variants.
        parts: the answers to any parts before the last, by their letters.
        data: its values, by name.
        label, variant, units: as given to `exercise`.
        another: gives another variant from its number and units; None if there is only one.
    """

    answer: Any
    solution: "Example | str"
    slips: Mapping[str, Any] = field(default_factory=dict)
    tolerance: float = 0.01
    _: KW_ONLY
    wording: str = ""
    tables: tuple[Table, ...] = ()
    drawing: Callable[[], Any] | None = None
    parts: Mapping[str, Quantity] = field(default_factory=dict)
    data: Mapping[str, Any] = field(default_factory=dict)
    label: str = ""
    variant: int = 0
    units: str = "SI"
    another: "Callable[[int, str], Exercise] | None" = None

    @property
    def statement(self) -> str:
        """The problem, as plain text."""
        return "\n\n".join([pages.words(self.wording), *map(pages.table_text, self.tables)])

    @property
    def figure(self) -> Any:
        """Its picture, with the PNG in `png`; or None."""
        return self.drawing() if self.drawing else None

    def check(self, answer: "Dimensional | None" = None, *, part: str | None = None) -> Feedback:
        """Mark an answer. None, right or wrong, raises an error.

        Args:
            answer: as on paper, such as "45.7 kN", "K = 0.62", "HEB 200" or "π²EI/L²".
            part: the letter of the part answered; the last part if none is given.
        """
        correct, message = mark(self, answer, part=part)
        return Feedback(correct, message, solution_markup(self))

    def __repr__(self) -> str:
        return f"Exercise {self.label}. {self.statement}"

    def _ipython_display_(self) -> None:
        from colbook.exercises._box import show  # ipywidgets is slow to import

        show(self)


def solution_markup(exercise: Exercise) -> str:
    """The worked solution, as HTML that is also valid in Markdown."""
    solution = exercise.solution
    if isinstance(solution, str):
        return cleandoc(solution)
    return pages.html(solution.lines, solution.meaning, solution.units)


def mark(
    exercise: Exercise, answer: "Dimensional | None", *, part: str | None = None
) -> tuple[bool | None, str]:
    """Whether `answer` is right (None if empty or unreadable), and what to tell the reader."""
    last = ascii_lowercase[len(exercise.parts)]
    part = last if part is None else one_of("part", part, [*exercise.parts, last])
    expected = exercise.parts.get(part, exercise.answer)
    in_words = isinstance(expected, Formula | Lightest)
    if answer is None or answer is ... or (isinstance(answer, str) and not answer.strip()):
        if in_words or parse(expected).unitless:
            return None, "Type your answer."
        return None, "Type your answer and its unit."
    if isinstance(answer, str) and len(answer) < _LONGEST:
        answer = _LEAD_IN.sub("", answer)
    if in_words:
        return expected.mark(str(answer).strip(), exercise.slips)
    return numeric(exercise, part).mark(answer)


def numeric(exercise: Exercise, part: str) -> Numeric:
    """The marker of the part with this letter, whose answer is a number."""
    if part in exercise.parts:
        return Numeric(parse(exercise.parts[part]), {}, exercise.tolerance)
    expected = parse(exercise.answer)
    slips = {hint: parse(value) for hint, value in exercise.slips.items()}
    for letter, value in exercise.parts.items():
        if value.dimensionality == expected.dimensionality:
            slips[f"That is the answer to part ({letter}). Go on to the last part."] = value
    return Numeric(expected, slips, exercise.tolerance)
