"""From what is typeset to the grammar's own signs: bullets, dots, sentences and the like."""

import re

from certify.notation.cycles import NAME, partly_compact
from certify.notation.formulas.latex import from_latex
from certify.notation.limits import numbers
from certify.notation.prose import holds_points, is_latex, without_comments
from certify.notation.text import Text, brief
from certify.notation.values.arithmetic import span
from certify.notation.values.scope import Element, Scope
from certify.support.errors import InputError

ASSIGNED = rf"{NAME}'*+[ \t]*+:?=(?!=)"
BULLET = r"^[ \t]*+(?:[-*•]|[0-9]+[.):,;\t]|[a-z]\))[ \t]*+(?=[(\[\"]|" + ASSIGNED + ")"
CELL_NAME = rf'^[ \t]*+"?({NAME}\'?)"?(?:[ \t]*+[,;][ \t]*+|[ \t]++)(?="?[(\[])'
GROUP_NAME = re.compile("[SACZDMQV]_?[0-9₀-₉]+|(?i:rubik)")
STACKED = r"[\[<][ \t]*+\n(?:[ \t]*+(?:\([0-9, ]++\))++[ \t]*+\n){2,}+[ \t]*+[\]>]"
ELLIPSIS = (
    r"(?<![0-9])(?:(?:([0-9]++)[ ,]++)??([0-9]++)[ ,]++)?([0-9]++)[ ,]*+(?:\.\.\.|…|⋯)[ ,]*+([0-9]++)"
    r"(?=[ ,]++([0-9]++)|)"
)


def tidied(text: Text, scope: Scope) -> Text:
    """The text in the grammar's own signs."""
    original, text = text, without_comments(_with_plain_names(text, scope))
    if is_latex(text.string, scope.notation):
        text = from_latex(text)
        scope.samples = [text.string if each == original.string else each for each in scope.samples]
        if scope.notation is None:
            scope.note("as LaTeX")
    _refuse_digits_run_together(text, scope)
    return _paper(text.sub(r"^[ \t]*+[-=*_~+─—][-=*_~+─— \t]{2,}+$", "", needs="-=*_~+─—"), scope)


def _refuse_digits_run_together(text: Text, scope: Scope) -> None:
    if scope.notation in (None, "compact", "latex") and (cycle := partly_compact(text.string)):
        points = scope.group.support() if scope.group else set()
        if not points.issuperset(numbers(cycle[0][1:-1].split())):
            raise text.error(
                f"in {brief(cycle[0])} the digits may be points of their own; put commas between the points",
                cycle.start(),
            )


def _with_plain_names(text: Text, scope: Scope) -> Text:
    """Generators with names such as `2F` or `turn left` get stand-ins that the grammar can read."""
    names = scope.group.names if scope.group else ()
    odd = {name for name in names if not re.fullmatch(NAME, name) and re.search(NAME, name)}
    if not odd:
        return text
    stand_ins = {name: f"_{i}_" for i, name in enumerate(sorted(odd))}
    for name, stand_in in stand_ins.items():
        scope.names[stand_in] = scope.names[name]
    choices = "|".join(map(re.escape, sorted(odd, key=lambda name: (-len(name), name))))
    return text.sub(rf"(?<![\w^\"])(?:{choices})(?![^\W⁰¹²³⁴⁵⁶⁷⁸⁹])", lambda name: stand_ins[name[0]])


def _paper(text: Text, scope: Scope) -> Text:
    text = text.sub("[⟨〈〈‹]", "<").sub("[⟩〉〉›]", ">")
    text = text.sub(r"\.(?<=[0-9]\.)0++(?=\s*+[,\]])", "")
    text = text.sub(r"⎛([^⎛⎞]*)⎞\s*+⎝([^⎛⎝⎠]*)⎠", r"(\1;\2)")
    with text.at():
        text = text.sub(ELLIPSIS, lambda dots: _filled_in(dots, scope), needs=".…⋯")
    text = text.sub(r"\(([0-9 \t]++)\n([0-9 \t]++)\)", _two_rows)
    text = text.sub(r"\[(?:\s*+\[[0-9\s]++\])++\s*+\]", lambda array: re.sub(r"\]\s+\[", "],[", array[0]))
    if stacked := re.search(STACKED, text.string):
        raise text.error(
            "put commas between these lines, or join them if they are one permutation", stacked.start()
        )
    return _with_plain_statements(text, scope)


def _with_plain_statements(text: Text, scope: Scope) -> Text:
    """Lists with bullets, tables of names and cycles, and sentences, as assignments."""
    bracketed = re.findall(r"^[^\n(\[]*+[(\[]\s*+[0-9)\]].*", text.string, re.MULTILINE)
    bracketed = [line for line in bracketed if holds_points(line) or "()" in line]
    if bracketed and all(re.match(BULLET, line) for line in bracketed):
        text = text.sub(BULLET, "")
    names = [re.match(CELL_NAME, line) for line in bracketed]
    if "=" not in text.string and all(name and _is_free(name[1], scope) for name in names):
        if len(names) == 1 and names[0] and GROUP_NAME.fullmatch(name := names[0][1]):
            raise text.error(f"{name} may be a group or a name; write <{name}, ...> or {name} = ...")
        text = text.sub(CELL_NAME, r"\1 = ")
    text = text.sub(
        rf"(?:[≤∈≅]|(?<=[)>]) in )[ \t]*+{NAME}(?:\([0-9, ]+\))?(?=[ \t]*+(?:[,.;]|$))", "", needs="≤∈≅i"
    )
    text = text.sub(
        rf"\b(?:[Ll]et|and|where|with)\b[ \t]*+(?={ASSIGNED})|(?<=[),]) and (?=[(\[])", ";", needs="=d"
    )
    return text.sub(rf"(?<=[)\]>,])[ \t]*+(?={ASSIGNED})", ";", needs="=")


def _is_free(name: str, scope: Scope) -> bool:
    return not isinstance(scope.names.get(name), Element) and not scope.alphabet.spell(name)


def _filled_in(dots: re.Match[str], scope: Scope) -> str:
    """The numbers that 1, 3, ..., 9 stands for. If they may stand for others, the dots are an error."""
    *lead, last = numbers([each for each in dots.groups()[:4] if each])
    step = lead[-1] - lead[-2] if len(lead) > 1 else 1 if last > lead[0] else -1
    onward = numbers([dots[5]])[0] - last if dots[5] else step
    if len(lead) == 1 and "," not in dots[0] and (_counts_up(dots[3], 0) or _counts_up(dots[4], lead[0] + 3)):
        raise InputError(f"in {brief(dots[0])} the digits may be points of their own; write it as 1,2,...,7")
    is_uneven = len(lead) == 3 and abs(step) > 1 and lead[1] - lead[0] != step
    may_skip = len(lead) == 1 and onward * step > 1 and (last - lead[0]) % onward == 0
    points = span(lead[-1], last, step, scope) if step else []
    if is_uneven or may_skip or points[-1:] != [last]:
        raise InputError(
            f"it is not clear which points the dots in {brief(dots[0])} stand for; write them out"
        )
    scope.spend(3 * len(points) * len(dots[4]))
    if step != 1:
        scope.note(f"the dots go in steps of {step}")
    return ("," if "," in dots[0] else " ").join(map(str, lead[:-1] + points))


def _counts_up(digits: str, least: int) -> bool:
    return len(digits) > 1 and int(digits[0]) >= least and (digits in "0123456789" or digits in "9876543210")


def _two_rows(match: re.Match[str]) -> str:
    is_two_line = match[1].split() and sorted(match[1].split()) == sorted(match[2].split())
    return f"({match[1]};{match[2]})" if is_two_line else match[0]
