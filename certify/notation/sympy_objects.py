"""SymPy's permutations and groups, in and out. Points keep their numbers, so SymPy's start at 0."""

import sys
from collections.abc import Mapping, Sequence
from typing import Any

from certify.groups.permutation import Group, Permutation
from certify.notation.answers import answered_group
from certify.notation.cycles import product, split_cycles
from certify.notation.text import brief
from certify.support.errors import InputError, LimitError

MAX_SIZE = 10**7  # SymPy stores an image for every point up to the largest


def from_sympy(value: Any) -> Permutation | Group | None:
    """A SymPy permutation, cycle or group as ours, and None for anything else. SymPy is not imported."""
    module = sys.modules.get("sympy.combinatorics")
    if module is None:
        return None
    if isinstance(value, module.Permutation):
        return Permutation.from_mapping(dict(enumerate(map(int, value.array_form))))
    if isinstance(value, module.Cycle):
        return Permutation.from_mapping({int(x): int(y) for x, y in value.items()})
    if isinstance(value, module.PermutationGroup):
        arrays = (map(int, generator.array_form) for generator in value.generators)
        return Group.of(Permutation.from_mapping(dict(enumerate(array))) for array in arrays)
    return None


def to_sympy(permutation: Permutation, size: int = 1) -> Any:
    """A SymPy permutation of the points below `size`, or of more if it moves more."""
    size = _size([permutation], size)
    from sympy.combinatorics import Permutation as SympyPermutation

    images = list(range(size))
    for point, image in permutation.mapping().items():
        images[point] = image
    return SympyPermutation(images)


def group_to_sympy(generators: Sequence[Permutation], size: int = 1) -> Any:
    """The SymPy group that these generate. SymPy itself drops repeats and identities."""
    size = _size(generators, size)
    from sympy.combinatorics import PermutationGroup

    return PermutationGroup([to_sympy(each, size) for each in generators or [Permutation()]])


def answer_to_sympy(claim: Mapping[str, Any]) -> Any:
    """An answer's group, series or element, a learned system's permutations, or else the claim's group."""
    answer = claim.get("answer")
    if isinstance(answer, dict) and "permutations" in answer:
        return _learned(answer["permutations"])
    if "generators" not in claim:
        raise InputError(f"a claim of the kind '{claim.get('query')}' holds no permutations for SymPy")
    generators = list(map(_read, claim["generators"]))
    size = _size(generators)
    if (found := answered_group(claim)) is not None:
        return group_to_sympy(list(map(_read, found)), 1 if claim["query"] == "action" else size)
    if claim["query"] == "composition":
        return [group_to_sympy(list(map(_read, term)), size) for term in claim["answer"]]
    if claim["query"] in ("preimage", "transporter"):
        return None if answer is None else to_sympy(_read(claim["answer"]), size)
    if claim["query"] == "word" and answer is not None:
        by_name = dict(zip(claim["names"], generators, strict=True))
        return to_sympy(product([(by_name[name] ** power).mapping() for name, power in answer]), size)
    if claim["query"] == "word" and "element" in claim:
        return to_sympy(_read(claim["element"]), size)
    return group_to_sympy(generators)


def _learned(written: Mapping[str, str] | None) -> dict[str, Any]:
    try:
        permutations = {name: _read(cycles) for name, cycles in (written or {}).items()}
    except ValueError:
        raise InputError("SymPy permutes only numbers, and these states have names") from None
    size = _size(list(permutations.values()))
    return {name: to_sympy(permutation, size) for name, permutation in permutations.items()}


def _read(cycles: str) -> Permutation:
    return Permutation.from_cycles(split_cycles(cycles))


def _size(permutations: Sequence[Permutation], least: int = 1) -> int:
    size = max([least, *(max(each.support(), default=0) + 1 for each in permutations)])
    if size > MAX_SIZE:
        raise LimitError(
            f"SymPy cannot hold the point {brief(size - 1)}, as it stores an image for every smaller one; "
            f"the limit is {MAX_SIZE:,} points"
        )
    return size
