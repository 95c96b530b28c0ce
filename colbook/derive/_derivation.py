"""A derivation as a notebook shows it: a reason, the result, and the sympy that produced it."""

import ast
import inspect
import linecache
import re
import textwrap
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import sympy as sp

from colbook.derive._printing import latex

_MARKUP = re.compile(r"\\\w+(?=\w)|\\,|[{}^_ ]")  # leaves one letter of each command
_LINE = 40  # the letters and signs that fit across a phone's screen, roughly


@dataclass
class _Step:
    blocks: list[str]  # sentences and formulas, in Markdown
    code: list[str]

    def markdown(self, number: int) -> str:
        text = f"**{number}.** " + "\n\n".join(self.blocks)
        if code := "\n".join(filter(None, self.code)):
            summary = (
                '<summary style="text-align:right"><small>sympy for this step</small></summary>'
            )
            text += f"\n\n<details>{summary}\n\n```python\n{code}\n```\n\n</details>"
        return text


@cache
def _step_calls(source: str) -> list[tuple[int, int]]:
    """First and last line of every `.step(...)` and `.then(...)` call."""
    return [
        (node.lineno, node.end_lineno or node.lineno)
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call) and getattr(node.func, "attr", "") in ("step", "then")
    ]


def _caller() -> tuple[str, int]:
    """The file and line from which a derivation's method was called."""
    frame = inspect.currentframe()
    while frame and frame.f_code.co_filename == __file__:
        frame = frame.f_back
    return (frame.f_code.co_filename, frame.f_lineno) if frame else ("", 0)


class Derivation:
    """Numbered steps, and named results.

    `derivation["Pe"]` is a result as a sympy expression; `derivation[:2]` is the first two steps.

    Args:
        shown: what to print in place of some symbols, such as `{mu: k * L}`. The results keep the
            symbols themselves.
    """

    def __init__(self, shown: Mapping[Any, Any] | None = None) -> None:
        self._steps: list[_Step] = []
        self._results: dict[str, Any] = {}
        self._first = 1
        self._shown = dict(shown or {})
        self._shown_to = _caller()

    def step(self, why: str, *formulas: Any, **results: Any) -> None:
        """Add a sentence and its formulas. The lines that ran since the last step go with it.

        Args:
            why: The reason for the step, in Markdown.
            *formulas: Each is an expression, or a tuple of expressions and LaTeX to be joined by
                "=".
            **results: Expressions to keep under these names.
        """
        self._steps.append(_Step([], []))
        self.then(why, *formulas, **results)

    def then(self, why: str, *formulas: Any, **results: Any) -> None:
        """Carry the last step on, under the same number.

        Args:
            why, formulas, results: As for `step`.
        """
        step = self._steps[-1]
        lines = [latex(self._as_shown(formula)) for formula in formulas]
        if lines and len(_MARKUP.sub("", "".join(lines))) <= _LINE:
            lines = [r",\qquad ".join(lines)]
        step.blocks += [why, *(f"$${line}$$" for line in lines)]
        step.code.append(self._new_code())
        self._results.update(results)

    def _as_shown(self, formula: Any) -> Any:
        if isinstance(formula, tuple):
            return tuple(map(self._as_shown, formula))
        return formula.xreplace(self._shown) if hasattr(formula, "xreplace") else formula

    def _new_code(self) -> str:
        """The caller's lines since the last step."""
        file, line = _caller()
        shown_file, shown = self._shown_to
        if file == shown_file and file.endswith(".py"):
            lines = linecache.getlines(file)
            for first, last in _step_calls("".join(lines)):
                if first <= line <= last:
                    self._shown_to = (file, last)
                    return textwrap.dedent("".join(lines[shown : first - 1])).strip()
        return ""

    def __getitem__(self, key: str | slice) -> Any:
        if isinstance(key, slice):
            part = Derivation()
            part._steps = self._steps[key]
            part._results = self._results
            start, _, _ = key.indices(len(self._steps))
            part._first = self._first + start
            return part
        if key not in self._results:
            raise KeyError(f"No result {key!r}; this derivation has {', '.join(self._results)}.")
        return self._results[key]

    def function(self, result: str, *arguments: str) -> Callable[..., Any]:
        """A result as a NumPy function of the symbols named.

        Args:
            result: The result's name, such as "load".
            *arguments: The symbols' names, such as "F_y", in the order that the function is to take
                them.
        """
        expression = self[result]
        symbols = {symbol.name: symbol for symbol in expression.free_symbols}
        missing = sorted(set(symbols) - set(arguments))
        if missing:
            raise ValueError(
                f"{result} also depends on {', '.join(missing)}: add to the arguments."
            )
        ordered = [symbols.get(name, sp.Dummy()) for name in arguments]
        return sp.lambdify(ordered, expression, ["scipy", "numpy"])

    def __repr__(self) -> str:
        return f"<Derivation, steps {self._first} to {self._first + len(self._steps) - 1}>"

    def _repr_markdown_(self) -> str:
        return "\n\n".join(step.markdown(n) for n, step in enumerate(self._steps, self._first))
