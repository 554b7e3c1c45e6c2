"""The functions of GAP, Magma, Sage, SymPy and Mathematica that build permutations and groups."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from certify.groups.permutation import Group
from certify.notation.cycles import LEFT_TO_RIGHT, from_cycles, from_images, repeated
from certify.notation.named import families
from certify.notation.named.classical import projective_group
from certify.notation.named.families import first_points, named_group
from certify.notation.systems import (
    GAP,
    GAP_OR_MAGMA,
    MAGMA,
    MATHEMATICA,
    PAPER,
    PYTHON_SYSTEMS,
    SAGE,
    SAGE_OR_SYMPY,
    SYMPY,
)
from certify.notation.text import UnknownFunction, Unsupported, brief
from certify.notation.values.arithmetic import power, span
from certify.notation.values.conversions import (
    as_element,
    as_generators,
    as_points,
    generators_of,
    group_of,
    is_row,
    kind,
)
from certify.notation.values.scope import IDENTITY, Element, Scope
from certify.support.errors import InputError

Arguments = list[Any]


@dataclass(frozen=True)
class Flag:
    """A word of GAP's that is passed to a function."""

    name: str

    def __str__(self) -> str:
        return self.name


FLAGS = ("IsPermGroup", "OnPoints", "OnTuples", "OnSets", "fail", "null", "None")
IGNORED_KEYWORDS = ("size", "check", "canonicalize", "dups")


def call(name: str, arguments: Arguments, scope: Scope) -> object:
    """The value of a function. A method's name begins with a dot, and its object is the first argument."""
    if name in scope.functions:
        return scope.functions[name](arguments)
    if name not in FUNCTIONS:
        if is_row(arguments) and len(arguments) == 1 and (group := named_group(f"{name}({arguments[0]})")):
            return well_known(group, scope)
        if scope.group is not None and scope.system == PAPER:
            raise Unsupported(f"{brief(name)} is neither the name of a generator nor a known function")
        raise UnknownFunction(f"the function {brief(name)} is not known here; give the generators themselves")
    function, fewest, most = FUNCTIONS[name]
    if len(arguments) < fewest or (most is not None and len(arguments) > most):
        raise Unsupported(f"{name} cannot be read with {len(arguments)} arguments")
    value = function(scope, *arguments)
    if isinstance(value, Group):
        scope.built.append(value)
    return value


def keyword_arguments(function: str, keywords: dict[object, object]) -> Arguments:
    """The arguments that keywords stand for."""
    if function == "rec":
        return [keywords]
    for keyword in keywords:
        if keyword not in (*IGNORED_KEYWORDS, "gens"):
            raise Unsupported(f"the option {brief(keyword)} of {brief(function)} is not known here")
    return [keywords["gens"]] if "gens" in keywords else []


def well_known(group: Group, scope: Scope) -> Group:
    """Record a group that was built from its name."""
    scope.spend(3 * sum(len(generator.support()) for generator in group.generators))
    scope.well_known[id(group)] = group
    return group


def coerce(parent: object, value: object, scope: Scope) -> Element:
    """Magma's G!x and Sage's G(x)."""
    _hold(parent, scope)
    return Element(as_element(value, scope).permutation)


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


def _number(value: object) -> int:
    if type(value) is not int:
        raise Unsupported(f"a number is needed here, not {kind(value)}")
    return value


def entry(items: object, index: object, scope: Scope) -> object:
    """The item of a list at an index, which starts at 0 in Python and at 1 elsewhere."""
    if not isinstance(items, list):
        raise Unsupported(f"{kind(items)} has no entries")
    position = _number(index) - (scope.system not in PYTHON_SYSTEMS)
    if not 0 <= position < len(items):
        raise InputError(f"there is no entry {brief(index)} among {len(items)}")
    return items[position]


def numbered_generator(group: object, index: int, scope: Scope) -> object:
    """G.1."""
    return entry(_generators(scope, group), index, scope)


def _generators(scope: Scope, value: object) -> list[Element]:
    group = _group_argument(value)
    scope.spend(10 * len(group.generators))
    if scope.system not in (PAPER, GAP, GAP_OR_MAGMA):
        # The other systems have generators of their own for a named group, and drop or sort the user's.
        tidy = len(set(group.generators)) == len(group.generators) and all(g.cycles for g in group.generators)
        if id(group) in scope.well_known or not tidy or scope.system in (SAGE, SAGE_OR_SYMPY):
            raise Unsupported("the order in which that system lists these generators is not known here")
    return generators_of(group)


def _group(scope: Scope, *arguments: object) -> Group:
    if len(arguments) == 2 and isinstance(arguments[0], list) and not is_row(arguments[0]):
        identity = arguments[1]  # as in GAP's Group(list, ())
        if isinstance(identity, Element) and not identity.permutation.cycles:
            arguments = arguments[:1]
    if any(type(each) is int for each in arguments) and arguments != (1,):
        raise InputError("a group needs permutations, each in brackets of its own, as in Group((1,2,3))")
    return group_of([each for argument in arguments for each in as_generators(argument, scope)])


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
    """SymPy multiplies the cycles in a list of lists from left to right, and they may overlap."""
    if is_row(points := list(arguments)):
        return Element(from_cycles([as_points(points)], None))
    if len(arguments) > 1:
        raise Unsupported("a permutation cannot be built from these arguments")
    value = arguments[0] if arguments else []
    if isinstance(value, list) and value and all(map(is_row, value)):
        scope.spend(sum(map(len, value)))
        return Element(from_cycles(list(map(as_points, value)), LEFT_TO_RIGHT))
    return Element(as_element(value, scope).permutation)


def _one_element(scope: Scope, value: object, parent: object = None) -> Element:
    return Element(as_element(value, scope).permutation) if parent is None else coerce(parent, value, scope)


def _cycles(scope: Scope, cycles: object) -> Element:
    if not isinstance(cycles, list) or is_row(cycles):
        raise InputError("Cycles needs a list of lists, as in Cycles[{{1,2},{3,4}}]")
    return as_element(cycles, scope)


def _image_list(scope: Scope, images: object) -> Element:
    scope.spend(len(as_points(images)))
    return Element(from_images(as_points(images)))


def _family(build: Callable[[Sequence[int]], Group], scope: Scope, *arguments: object) -> Group:
    """A symmetric, alternating, cyclic or dihedral group."""
    as_permutations = arguments[0] == Flag("IsPermGroup")
    if len(arguments) != 1 + as_permutations:
        raise Unsupported("this group cannot be built from these arguments")
    size = arguments[-1]
    if isinstance(size, list) and build in (families.symmetric, families.alternating):
        if (point := repeated(as_points(size))) is not None:
            raise InputError(f"{brief(point)} stands twice among the points")
        return well_known(build(sorted(size)), scope)
    degree = _number(size)
    if build in (families.cyclic, families.dihedral) and scope.system == GAP and not as_permutations:
        raise Unsupported("GAP gives this as no permutation group; put IsPermGroup before the order")
    if build is families.dihedral:
        degree = _corners(degree, as_permutations, scope)
    return well_known(build(first_points(degree, 0 if scope.system == SYMPY else 1)), scope)


def _corners(number: int, is_order: bool, scope: Scope) -> int:
    if is_order and number % 2:
        raise InputError("the order of a dihedral group must be even")
    if not is_order and number % 2 == 0 and scope.system in (PAPER, GAP_OR_MAGMA):
        raise InputError(
            f"DihedralGroup({brief(number)}) has that order in GAP and twice that elsewhere; "
            "give --from magma, sage or sympy, or write DihedralGroup(IsPermGroup, order) or Dn"
        )
    if not is_order and number < 3 and scope.system != SAGE:
        raise Unsupported("systems differ on dihedral groups of fewer than 3 points; give the generators")
    return number // 2 if is_order else number


def _as_in_gap(scope: Scope) -> None:
    """Sage takes these groups from GAP. The other systems number their points in their own ways."""
    if scope.system in (MAGMA, MATHEMATICA, SYMPY):
        raise Unsupported(
            "how that system numbers this group's points is not known here; give its generators"
        )


def _mathieu(scope: Scope, degree: object) -> Group:
    _as_in_gap(scope)
    return well_known(families.mathieu(_number(degree)), scope)


def _projective(special: bool, scope: Scope, dimension: object, q: object) -> Group:
    _as_in_gap(scope)
    group = projective_group(_number(dimension), _number(q), special)
    scope.spend(20 * len(group.support()))
    return well_known(group, scope)


def _concatenation(scope: Scope, *lists: object) -> list[object]:
    parts = lists[0] if len(lists) == 1 and isinstance(lists[0], list) else lists
    if not all(isinstance(part, list) for part in parts):
        raise Unsupported("only lists can be concatenated here")
    scope.spend(sum(len(part) for part in parts if isinstance(part, list)))
    return [item for part in parts if isinstance(part, list) for item in part]


def _range(scope: Scope, *limits: object) -> list[int]:
    first, stop = (0, *map(_number, limits))[-2:]
    return span(first, stop - 1, 1, scope)


def _elements(scope: Scope, values: Sequence[object]) -> list[Element]:
    return [as_element(value, scope) for value in values]


TABLE: dict[str, tuple[Callable[..., object], int, int | None]] = {  # with the fewest and most arguments
    "Group GroupWithGenerators GroupByGenerators ClosureGroup": (_group, 0, None),
    "PermutationGroup": (_permutation_group, 0, None),
    "Subgroup SubgroupNC sub .subgroup": (_subgroup, 1, None),
    "GeneratorsOfGroup GroupGenerators .generators": (_generators, 1, 1),
    "Permutation Cycle Perm": (_permutation, 0, None),
    "PermutationGroupElement": (_one_element, 1, 2),
    "PermList PermutationCycles": (_image_list, 1, 1),
    "Cycles": (_cycles, 1, 1),
    "elt": (lambda scope, parent, *images: coerce(parent, list(images), scope), 1, None),
    "One Id Identity .identity": (lambda scope, parent: IDENTITY, 1, 1),
    "Inverse InversePermutation .inverse": (lambda scope, x: power(as_element(x, scope), -1, scope), 1, 1),
    "PermutationPower": (lambda scope, x, n: power(as_element(x, scope), _number(n), scope), 2, 2),
    "PermutationProduct": (lambda scope, *factors: scope.multiply(_elements(scope, factors)), 0, None),
    "Comm": (lambda scope, *two: scope.commutator(*_elements(scope, two)), 2, 2),
    "Concatenation Join": (_concatenation, 1, None),
    "range": (_range, 1, 2),
    "list rec array": (lambda scope, value: value, 1, 1),
    "SymmetricGroup Sym": (partial(_family, families.symmetric), 1, 2),
    "AlternatingGroup Alt": (partial(_family, families.alternating), 1, 2),
    "CyclicGroup CyclicPermutationGroup": (partial(_family, families.cyclic), 1, 2),
    "DihedralGroup": (partial(_family, families.dihedral), 1, 2),
    "KleinFourGroup": (lambda scope: well_known(families.dihedral((1, 2)), scope), 0, 0),
    "MathieuGroup": (_mathieu, 1, 1),
    "PSL ProjectiveSpecialLinearGroup": (partial(_projective, True), 2, 2),
    "PGL ProjectiveGeneralLinearGroup": (partial(_projective, False), 2, 2),
}
FUNCTIONS = {name: function for names, function in TABLE.items() for name in names.split()}
