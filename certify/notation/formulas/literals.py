"""What a run of cycles means, which depends on the system and on what stands next to it."""

import re

from certify.groups.permutation import Permutation
from certify.notation.cycles import LEFT_TO_RIGHT, are_disjoint, from_cycles, from_images, split_cycles
from certify.notation.limits import numbers
from certify.notation.systems import GAP, PAPER, SEMICOLON_SYSTEMS
from certify.notation.text import Text
from certify.notation.values.arithmetic import power
from certify.notation.values.conversions import as_element
from certify.notation.values.scope import Element, Scope
from certify.support.errors import InputError

ONE_NUMBER = re.compile(r"\(\s*+([0-9]++)\s*+\)")
LONG_NUMBER_ALONE = re.compile(r"\(\s*+[0-9]{2,}+\s*+\)")


def written_cycles(run: Text, scope: Scope) -> Element | int:
    """A permutation, or in GAP and Magma perhaps a number in brackets."""
    if scope.system in SEMICOLON_SYSTEMS and (number := ONE_NUMBER.fullmatch(run.string)):
        return numbers([number[1]])[0]
    cycles = _cycles(run, scope)
    if scope.notation == "images" and len(cycles) == 1:
        return Element(from_images(cycles[0]))
    permutation = from_cycles(cycles, scope.compose, run)
    if scope.system == GAP and scope.compose is None and not are_disjoint(cycles):
        raise InputError("the cycles overlap, which GAP does not allow; give --compose to multiply them")
    return Element(permutation, in_cycles=True)


def _cycles(run: Text, scope: Scope) -> list[list[int]]:
    return split_cycles(run.string, bool(LONG_NUMBER_ALONE.search(run.string)) and scope.compact)


def sympy_cycles(run: Text) -> Element:
    """The brackets after SymPy's Permutation, which it multiplies from left to right."""
    return Element(from_cycles(split_cycles(run.string), LEFT_TO_RIGHT, run))


def bracketed_exponent(digits: str, scope: Scope) -> int:
    """The number in a^(2). On paper a^(12) may be a conjugate."""
    if scope.system == PAPER and 1 < len(digits) == len(set(digits)) and "0" not in digits:
        raise InputError(f"write ^{digits} for a power, or ^({','.join(digits)}) for a conjugate")
    return numbers([digits])[0]


def refuse_unclear_power(run: Text, exponents: list[object], whole: object, scope: Scope) -> None:
    """On paper an exponent belongs to the last cycle of a run, and in GAP to all of it."""
    *before, last = _cycles(run, scope)
    if scope.system != PAPER or not before:
        return
    part: object = Element(Permutation.from_cycles([last]))
    for exponent in exponents:
        part = power(part, exponent, scope)
    factors = [Element(from_cycles(before, scope.compose or LEFT_TO_RIGHT)), as_element(part, scope)]
    if scope.multiply(factors).permutation != as_element(whole, scope).permutation:
        raise InputError(
            "the exponent may belong to the last cycle or to all of them; "
            "add brackets, or give --from gap for all of them"
        )
