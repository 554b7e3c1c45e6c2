"""What a run of cycles means, which depends on what stands next to it."""

import re

from certify.groups.permutation import Permutation
from certify.notation.cycles import LEFT_TO_RIGHT, from_cycles
from certify.notation.limits import numbers
from certify.notation.text import Text
from certify.notation.values.arithmetic import power
from certify.notation.values.conversions import as_element, cycles_of
from certify.notation.values.scope import Element, Scope
from certify.support.errors import InputError

ONE_NUMBER = re.compile(r"\(\s*+([0-9]++)\s*+\)")


def bracketed_exponent(digits: str) -> int:
    """The number in a^(2). But a^(12) may be a conjugate."""
    if 1 < len(digits) == len(set(digits)) and "0" not in digits:
        raise InputError(f"write ^{digits} for a power, or ^({','.join(digits)}) for a conjugate")
    return numbers([digits])[0]


def refuse_unclear_power(run: Text, exponents: list[object], whole: object, scope: Scope) -> None:
    """On paper an exponent belongs to the last cycle of a run, and in GAP to all of it."""
    *before, last = cycles_of(run, scope)
    if not before:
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
