"""What the signs of an expression do to numbers and permutations."""

from certify.notation.limits import MAX_DEGREE, TOO_LARGE, bounded, within
from certify.notation.systems import PAPER
from certify.notation.text import Unsupported, brief
from certify.notation.values.conversions import as_element, is_row, kind
from certify.notation.values.scope import Element, Scope


def add(left: object, sign: str, right: object) -> int:
    """A sum or difference of numbers."""
    if type(left) is not int or type(right) is not int:
        other = right if type(left) is int else left
        raise Unsupported(f"the sign {sign} does not apply to {kind(other)}; an inverse is written ^-1")
    return bounded(left - right if sign == "-" else left + right)


def span(first: object, last: object, step: int, scope: Scope) -> list[int]:
    """The numbers from `first` to `last`, both included."""
    if type(first) is not int or type(last) is not int or step == 0:
        raise Unsupported("a range must run from one number to another")
    length = max((last - first) // step + 1, 0)
    within(length, MAX_DEGREE, "the length of a range")
    scope.spend(length * (1 + max(abs(first), abs(last)).bit_length() // 64))
    return list(range(first, first + length * step, step))


def power(base: object, exponent: object, scope: Scope) -> object:
    """A power, a conjugate, or the image of a point."""
    if type(base) is int and type(exponent) is int and exponent >= 0:
        too_large = abs(base) > 1 and (abs(base).bit_length() - 1) * exponent > TOO_LARGE.bit_length()
        return bounded(TOO_LARGE if too_large else base**exponent)
    if type(base) is int and isinstance(exponent, Element):
        scope.spend(len(exponent.permutation.support()))
        return exponent.permutation.mapping().get(base, base)
    if isinstance(base, Element) or (scope.system == PAPER and isinstance(base, list)):
        if type(exponent) is int:
            return scope.power(as_element(base, scope), exponent)
        if isinstance(exponent, Element):
            return scope.conjugate(as_element(base, scope), exponent)
    raise Unsupported(f"{kind(base)} cannot be raised to {kind(exponent)}")


def product(values: list[object], signs: list[str], scope: Scope) -> object:
    """Factors with these signs between them. Numbers with no sign between them are an image list."""
    if is_row(values):
        return _of_numbers(list(values), signs)
    for value in values:
        if not (isinstance(value, Element) or (scope.system == PAPER and isinstance(value, list))):
            raise Unsupported(f"{kind(value)} cannot be a factor in a product of permutations")
    factors = [as_element(value, scope) for value in values]
    for i, sign in enumerate(signs, 1):
        if sign == "/":
            factors[i] = scope.power(factors[i], -1)
    # A product of names, or one with *, runs from left to right. Books differ on written-out ones, and on ∘.
    written = [not isinstance(value, Element) or value.in_cycles for value in values]
    if "" in signs and all(map(is_row, values)):
        raise Unsupported("a comma or a * is missing between two permutations")
    unsettled = any(
        sign == "∘" or (sign not in ("*", "/") and written[i] and written[i + 1])
        for i, sign in enumerate(signs)
    )
    return scope.multiply(factors, unsettled)


def _of_numbers(values: list[int], signs: list[str]) -> object:
    if not any(signs):
        return values
    result = values[0]
    for sign, value in zip(signs, values[1:], strict=True):
        if not sign or (sign == "/" and (value == 0 or result % value)):
            raise Unsupported(f"{brief(result)} {sign} {brief(value)} is not a whole number")
        result = bounded(result // value if sign == "/" else result * value)
    return result
