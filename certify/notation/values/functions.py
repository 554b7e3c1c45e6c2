"""The functions of GAP, Magma, Sage, SymPy and Mathematica that build permutations and groups."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from certify.groups.permutation import Group, Permutation
from certify.notation.cycles import LEFT_TO_RIGHT, MATRIX, from_cycles, from_images, repeated
from certify.notation.named import families
from certify.notation.named.families import first_points, named_group
from certify.notation.systems import (
    GAP,
    LANGUAGE,
    MAGMA,
    MATHEMATICA,
    PAPER,
    PYTHON,
    SAGE,
    SAGE_OR_SYMPY,
    SYMPY,
)
from certify.notation.text import Unsupported, brief
from certify.notation.values.arithmetic import power, span
from certify.notation.values.conversions import (
    as_element,
    as_generators,
    as_number,
    as_points,
    generators_of,
    group_of,
    is_matrix,
    is_row,
    kind,
)
from certify.notation.values.scope import IDENTITY, Builtin, Element, Scope
from certify.notation.values.well_known import family_group, mathieu_group, projective_group, well_known
from certify.support.errors import InputError


class Unordered(list[object]):
    """A set of Magma's."""


class OwnGenerators(list[Element]):
    """The very list that a group of SymPy's keeps."""

    group: Group


FLAGS = ("IsPermGroup", "OnPoints", "OnTuples", "OnSets", "fail", "null", "None")
CONSTANTS: dict[str, object] = {"true": True, "True": True, "false": False, "False": False}
CONSTANTS |= {name: Builtin(name) for name in FLAGS}
IGNORED_KEYWORDS = {"size", "check", "canonicalize", "dups", "Order"}
OF_MATRICES = re.compile(r"[GS][LUO]|S[pP]|(?:General|Special)LinearGroup|[Mm]atrix(?:Group)?|GModule\w*+")


def known_in(system: str) -> set[str]:
    """The names of the functions that are evaluated."""
    return {name for name, entry in FUNCTIONS.items() if LANGUAGE[system] in entry[0]}


def is_known(name: str, scope: Scope) -> bool:
    """Whether this is one of them."""
    return name in FUNCTIONS and LANGUAGE[scope.system] in FUNCTIONS[name][0]


def call(name: str, arguments: list[Any], scope: Scope, keywords: dict[str, object] | None = None) -> object:
    """The value of a function. A method's name begins with a dot, and its object is the first argument."""
    if name in scope.functions and not keywords:
        return scope.functions[name](arguments)
    if not is_known(name, scope):
        return _named(name, arguments, scope)
    for keyword in (keywords or {}).keys() - IGNORED_KEYWORDS - {"gens"}:
        raise Unsupported(f"the option {brief(keyword)} of {brief(name)} is not known here")
    arguments = [*arguments, *([keywords["gens"]] if keywords and "gens" in keywords else [])]
    _, function, fewest, most = FUNCTIONS[name]
    if len(arguments) < fewest or (most is not None and len(arguments) > most):
        raise Unsupported(f"{name} cannot be read with {len(arguments)} arguments")
    if scope.system in (SYMPY, MATHEMATICA):  # Sage's only such setting is the order of a product
        scope.check_settings()
    value = function(scope, *arguments)
    if isinstance(value, Group):
        scope.built.append(value)
    return value


def _named(name: str, arguments: list[Any], scope: Scope) -> Group:
    if scope.system != PAPER and OF_MATRICES.fullmatch(name):
        raise Unsupported(f"{name} gives a matrix or a group of matrices, and only permutations are read")
    is_name = scope.system == PAPER and is_row(arguments)
    if is_name and (group := named_group(f"{name}({','.join(map(str, arguments))})")):
        return well_known(group, scope)
    if scope.group is not None and scope.system == PAPER:
        raise Unsupported(f"{brief(name)} is neither the name of a generator nor a known function")
    raise Unsupported(f"the function {brief(name)} is not known here; give the generators themselves")


def with_cycles(value: object, scope: Scope) -> object:
    """The value as Sage takes it where a permutation is needed, with each tuple of points a cycle."""
    if scope.system not in (SAGE, SAGE_OR_SYMPY) or not isinstance(value, list | tuple) or is_row(value):
        return value
    scope.spend(len(value) + 1)
    if isinstance(value, tuple) and (not value or is_row(list(value))):
        is_cycle = len(set(value)) == len(value) and min(value, default=0) >= 0
        return Element(Permutation.from_cycles([value]), in_cycles=True) if is_cycle else list(value)
    return [with_cycles(each, scope) for each in value]


def _element(value: object, scope: Scope) -> Element:
    """GAP and SymPy take nothing but a permutation for one. The others take image lists, from 1."""
    is_strict = LANGUAGE[scope.system] == GAP or scope.system == SYMPY
    if is_matrix(value) and (is_strict or scope.system == PAPER):
        raise Unsupported(MATRIX)
    if not isinstance(value, Element) and (is_strict or isinstance(value, Unordered)):
        raise Unsupported(f"a permutation is needed here, not {kind(value)}")
    if is_row(value) and 0 in value and scope.system in (MAGMA, MATHEMATICA, SAGE):
        raise Unsupported("this system numbers an image list from 1, so it cannot hold 0")
    if isinstance(value, tuple) and repeated(value) is not None and is_row(list(value)):
        from_cycles([value], None)
    return as_element(with_cycles(value, scope), scope)


def coerce(parent: object, value: object, scope: Scope) -> Element:
    """Magma's G!x and Sage's G(x)."""
    _hold(parent, scope)
    return Element(_element(value, scope).permutation)


def _hold(parent: object, scope: Scope) -> None:
    """Note that a group holds what is being built. Its points must be the ones that image lists number."""
    group = _group_argument(parent)
    if id(group) not in scope.ambient and scope.system != GAP and id(group) in scope.well_known:
        points = group.support()
        if points and min(points) > 1 or len(points) < max(points, default=0):
            raise Unsupported("a group on other points than 1 to n cannot hold an element here; write cycles")
    scope.ambient[id(group)] = group


def _group_argument(value: object) -> Group:
    if not isinstance(value, Group):
        raise Unsupported(f"a group is needed here, not {kind(value)}")
    return value


def entry(items: object, index: object, scope: Scope) -> object:
    """The item of a list at an index, which starts at 0 in Python and at 1 elsewhere."""
    if not isinstance(items, list | tuple) or isinstance(items, Unordered):
        raise Unsupported(f"{kind(items)} has no entries")
    position = as_number(index) - (LANGUAGE[scope.system] != PYTHON)
    if not 0 <= position < len(items):
        raise Unsupported(f"there is no entry {brief(index)} among {len(items)}")
    return items[position]


def generators(scope: Scope, value: object) -> list[Element]:
    """A group's generators, if it is known which the system holds, and in what order."""
    group = _group_argument(value)
    scope.spend(10 * len(group.generators))
    is_known = id(group) not in scope.reordered
    if LANGUAGE[scope.system] not in (PAPER, GAP):
        # The other systems have generators of their own for a named group, and drop or sort the user's.
        tidy = len(set(group.generators)) == len(group.generators) and all(g.cycles for g in group.generators)
        is_known &= tidy and id(group) not in scope.well_known and scope.system not in (SAGE, SAGE_OR_SYMPY)
    if not is_known:
        raise Unsupported("the order in which that system lists these generators is not known here")
    if scope.system != SYMPY:
        return generators_of(group)
    own = OwnGenerators(generators_of(group))
    own.group = group
    return own


def _group(scope: Scope, *arguments: object) -> Group:
    """The group that these permutations, lists of them and groups generate."""
    if any(type(each) is int for each in arguments) and (
        arguments != (1,) or scope.system not in (PAPER, MAGMA)
    ):
        raise InputError("a group needs permutations, each in brackets of its own, as in Group((1,2,3))")
    found: list[Element] = []
    for argument in arguments:
        if is_matrix(argument) and LANGUAGE[scope.system] in (PAPER, GAP):
            raise Unsupported(MATRIX)
        is_several = isinstance(argument, list | tuple) and not is_row(list(argument)) and argument != ()
        items: Any = argument if is_several else [argument]
        scope.spend(10 * len(items))
        for each in items:
            is_whole = isinstance(each, Group) or (isinstance(each, dict) and scope.system == PAPER)
            found += as_generators(each, scope) if is_whole else [_element(each, scope)]
    group = group_of(found)
    return _reordered(group, scope) if any(isinstance(each, Unordered) for each in arguments) else group


def _reordered(group: Group, scope: Scope) -> Group:
    scope.reordered[id(group)] = group
    return group


def _gap_group(scope: Scope, *arguments: object) -> Group:
    """After a list, GAP takes a permutation for the identity, and not for one more generator."""
    match arguments:
        case [list() as listed, Element(identity)] if not identity.cycles and not is_row(listed):
            return _group(scope, listed)
        case [_, _, *_] if scope.system != PAPER and not all(isinstance(each, Element) for each in arguments):
            raise Unsupported(
                MATRIX if is_matrix(arguments[0]) else "Group takes permutations, or one list of them"
            )
    return _group(scope, *arguments)


def _permutation_group(scope: Scope, *arguments: object) -> Group:
    """In Magma a degree or a set of points comes first."""
    if scope.system != MAGMA or not arguments:
        return _group(scope, *arguments)
    domain = arguments[0]
    group = _group(scope, *arguments[1:])
    if type(domain) is int:
        outside = [point for point in group.support() if not 1 <= point <= domain]
    else:
        if any(map(is_row, arguments[1:])) and sorted(as_points(domain)) != list(
            first_points(len(as_points(domain)))
        ):
            raise Unsupported("image lists on other points than 1 to n cannot be read; write cycles")
        outside = list(group.support().difference(as_points(domain)))
    if outside:
        raise InputError(f"the point {brief(min(outside))} is outside the set that the group is to act on")
    return group


def _subgroup(scope: Scope, parent: object, *generators: object) -> Group:
    _hold(parent, scope)
    return _group(scope, *generators)


def _permutation(scope: Scope, *arguments: object) -> Element:
    """In SymPy any flat sequence is images, and nested ones are cycles that are multiplied from the left."""
    if is_row(points := list(arguments)):
        return Element(from_cycles([as_points(points)], None))
    if len(arguments) > 1:
        raise Unsupported("a permutation cannot be built from these arguments")
    value = arguments[0] if arguments else []
    if scope.system != SYMPY or not isinstance(value, list | tuple):
        return Element(_element(value, scope).permutation)
    scope.spend(len(value))
    if all(isinstance(each, list | tuple) for each in value):
        scope.spend(sum(map(len, value)))
        return Element(from_cycles([as_points(list(each)) for each in value], LEFT_TO_RIGHT))
    if 0 not in value or not is_row(list(value)):
        raise Unsupported("SymPy takes a flat list or tuple for the images of 0, 1, ..., so it must hold 0")
    return Element(from_images(as_points(list(value))))


def _one_element(scope: Scope, value: object, parent: object = None) -> Element:
    return Element(_element(value, scope).permutation) if parent is None else coerce(parent, value, scope)


def _cycles(scope: Scope, cycles: object) -> Element:
    if not isinstance(cycles, list) or not all(isinstance(each, list) for each in cycles):
        raise InputError("Cycles needs a list of lists, as in Cycles[{{1,2},{3,4}}]")
    scope.spend(sum(map(len, cycles)))
    return Element(from_cycles(list(map(as_points, cycles)), scope.compose))


def _image_list(scope: Scope, images: object) -> Element:
    if not isinstance(images, list) or 0 in images or not (is_row(images) or images == []):
        raise Unsupported("this needs the images of 1, 2, ..., so it is no permutation")
    scope.spend(len(images))
    return Element(from_images(as_points(images)))


def _identity(scope: Scope, parent: object) -> Element:
    if not isinstance(parent, Element):
        _group_argument(parent)
    return IDENTITY


def concatenation(scope: Scope, *lists: object) -> list[object]:
    parts = lists[0] if len(lists) == 1 and isinstance(lists[0], list) else lists
    if not all(isinstance(part, list) for part in parts):
        raise Unsupported("only lists can be concatenated here")
    scope.spend(sum(len(part) for part in parts if isinstance(part, list)))
    return [item for part in parts if isinstance(part, list) for item in part]


def _range(scope: Scope, *limits: object) -> list[int]:
    first, stop = (0, *map(as_number, limits))[-2:]
    return span(first, stop - 1, 1, scope)


def _copy(scope: Scope, items: object) -> list[object]:
    if not isinstance(items, list | tuple):
        raise Unsupported(f"a list is needed here, not {kind(items)}")
    scope.spend(len(items))
    return list(items)


def _elements(scope: Scope, values: Sequence[object]) -> list[Element]:
    return [_element(value, scope) for value in values]


def _unordered(build: Callable[..., Group]) -> Callable[..., Group]:
    return lambda scope, *arguments: _reordered(build(scope, *arguments), scope)


G, M, P, W = (GAP, PAPER), (MAGMA, PAPER), (PYTHON,), (MATHEMATICA,)
TABLE: dict[str, tuple[tuple[str, ...], Callable[..., object], int, int | None]] = {
    # the languages that have it, and the fewest and most arguments
    "Group GroupWithGenerators": (G, _gap_group, 0, None),
    "GroupByGenerators": (G, _unordered(_gap_group), 1, None),
    "ClosureGroup": (G, _unordered(_group), 2, 2),
    "PermutationGroup": (M + P + W, _permutation_group, 0, None),
    "Subgroup SubgroupNC": (G, _subgroup, 2, 2),
    "sub .subgroup": (M + P, _subgroup, 1, None),
    "GeneratorsOfGroup GroupGenerators .generators": (G + P + W, generators, 1, 1),
    "Permutation Cycle Perm": (P, _permutation, 0, None),
    "PermutationGroupElement": (P, _one_element, 1, 2),
    "PermList PermutationCycles": (G + W, _image_list, 1, 1),
    "Cycles": (W, _cycles, 1, 1),
    "elt": (M, lambda scope, parent, *images: coerce(parent, list(images), scope), 1, None),
    "One Id Identity .identity": (G + M + P, _identity, 1, 1),
    "Inverse InversePermutation .inverse": (G + M + P + W, lambda s, x: power(_element(x, s), -1, s), 1, 1),
    "PermutationPower": (W, lambda scope, x, n: power(_element(x, scope), as_number(n), scope), 2, 2),
    "PermutationProduct": (W, lambda scope, *factors: scope.multiply(_elements(scope, factors)), 0, None),
    "Comm": (G, lambda scope, *two: scope.commutator(*_elements(scope, two)), 2, 2),
    "Concatenation": (G, concatenation, 1, None),
    "Join": (W, concatenation, 2, None),
    "range": ((PYTHON, PAPER), _range, 1, 2),
    "list array": ((PYTHON, PAPER), _copy, 1, 1),
    "SymmetricGroup Sym": (G + M + P + W, partial(family_group, families.symmetric), 1, 2),
    "AlternatingGroup Alt": (G + M + P + W, partial(family_group, families.alternating), 1, 2),
    "CyclicGroup CyclicPermutationGroup": (G + M + P + W, partial(family_group, families.cyclic), 1, 2),
    "DihedralGroup": (G + M + P + W, partial(family_group, families.dihedral), 1, 2),
    "KleinFourGroup": (P, lambda scope: well_known(families.dihedral((1, 2)), scope), 0, 0),
    "MathieuGroup": (G + M + P, mathieu_group, 1, 1),
    "PSL ProjectiveSpecialLinearGroup": (G + M + P, partial(projective_group, "PSL"), 2, 2),
    "PGL ProjectiveGeneralLinearGroup": (G + M + P, partial(projective_group, "PGL"), 2, 2),
}
FUNCTIONS = {name: function for names, function in TABLE.items() for name in names.split()}
