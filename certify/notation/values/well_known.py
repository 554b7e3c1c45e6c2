"""The groups that the systems build by name, each on the points that the system gives it."""

from collections.abc import Callable, Sequence

from certify.groups.permutation import Group
from certify.notation.cycles import repeated
from certify.notation.named import families
from certify.notation.named.classical import classical_group
from certify.notation.named.families import first_points
from certify.notation.systems import (
    GAP,
    GAP_OR_MAGMA,
    MAGMA,
    MATHEMATICA,
    PAPER,
    SAGE,
    SAGE_OR_SYMPY,
    SYMPY,
)
from certify.notation.text import Unsupported, brief
from certify.notation.values.conversions import (
    as_number,
    as_points,
)
from certify.notation.values.scope import Builtin, Scope
from certify.support.errors import InputError


def well_known(group: Group, scope: Scope) -> Group:
    """Record a group that was built from its name."""
    scope.spend(3 * sum(len(generator.support()) for generator in group.generators))
    scope.well_known[id(group)] = group
    if scope.group is None and scope.system not in (PAPER, GAP, GAP_OR_MAGMA):
        scope.note("a named group has GAP's generators, which matters for words and maps")
    if scope.group and 0 in scope.group.support() and 0 not in group.support():
        scope.note("GROUP moves the point 0, but this named group's points start at 1")
    return group


def family_group(build: Callable[[Sequence[int]], Group], scope: Scope, *arguments: object) -> Group:
    """A symmetric, alternating, cyclic or dihedral group."""
    as_permutations = arguments[0] == Builtin("IsPermGroup")
    if len(arguments) != 1 + as_permutations:
        raise Unsupported("this group cannot be built from these arguments")
    size = arguments[-1]
    if isinstance(size, list) and build in (families.symmetric, families.alternating):
        if (point := repeated(as_points(size))) is not None:
            raise InputError(f"{brief(point)} stands twice among the points")
        return well_known(build(sorted(size)), scope)
    degree = as_number(size)
    if build in (families.cyclic, families.dihedral) and scope.system == GAP and not as_permutations:
        raise Unsupported("GAP gives this as no permutation group; put IsPermGroup before the order")
    if build is families.dihedral:
        degree = _corners(degree, as_permutations, scope)
    if scope.system == SAGE_OR_SYMPY:
        scope.note("a named group's points start at 1; --from sympy starts them at 0")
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


def mathieu_group(scope: Scope, degree: object) -> Group:
    """MathieuGroup(n)."""
    _as_in_gap(scope)
    return well_known(families.mathieu(as_number(degree)), scope)


def projective_group(family: str, scope: Scope, dimension: object, q: object) -> Group:
    """PSL(d,q) or PGL(d,q)."""
    _as_in_gap(scope)
    group = classical_group(family, as_number(dimension), as_number(q))
    scope.spend(20 * len(group.support()))
    return well_known(group, scope)
