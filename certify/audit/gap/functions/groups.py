"""Numbers and truth values about groups, their bases, and words."""

from functools import partial
from math import factorial

from certify.audit.gap.functions.asking import Asker, gap
from certify.audit.gap.functions.values import (
    Chain,
    Choice,
    Class,
    Coset,
    Letters,
    Map,
    element,
    group_of,
    items,
    point,
)
from certify.groups.permutation import Group, Permutation
from certify.records.verdicts import OutOfScope, Verdict

PROPERTIES = {
    "abelian": "IsAbelian IsCommutative",
    "cyclic": "IsCyclic",
    "nilpotent": "IsNilpotent IsNilpotentGroup",
    "perfect": "IsPerfect IsPerfectGroup",
    "simple": "IsSimple IsSimpleGroup",
    "solvable": "IsSolvable IsSolvableGroup",
}


def has_property(query: str, ask: Asker, group: object) -> bool:
    """A property that is a query."""
    return bool(ask(query, group_of(group)))


for _query, _names in PROPERTIES.items():
    gap(_names)(partial(has_property, _query))


@gap("Size Length")
def size(ask: Asker, value: object) -> int:
    """Of a group, a class, a coset or a list."""
    match value:
        case Choice(size=counted) if counted:
            return counted()
        case list() | tuple():
            return len(value)
        case Class(group, representative):
            centraliser = ask.group("symmetries", group, object={"element": representative})
            return ask.order(group) // ask.order(centraliser)
        case Coset(subgroup):
            return ask.order(subgroup)
    return ask.order(group_of(value))


@gap("Order")
def order(ask: Asker, value: object) -> int:
    """Of a group or an element."""
    if isinstance(value, Permutation):
        return ask.order(Group.of([value]))
    return size(ask, value if isinstance(value, Choice) else group_of(value))


@gap("Index IndexNC")
def index(ask: Asker, group: object, subgroup: object) -> int:
    """Of a subgroup."""
    return int(ask("index", group_of(group), subgroup=group_of(subgroup).generators))


@gap("IsTrivial")
def is_trivial(ask: Asker, group: object) -> bool:
    """Whether the order is 1."""
    return ask.order(group_of(group)) == 1


@gap("IsNonabelianSimpleGroup")
def is_nonabelian_simple(ask: Asker, group: object) -> bool:
    """Simple, and not of prime order."""
    return not ask("abelian", group_of(group)) and bool(ask("simple", group_of(group)))


def prime_of(group: Group) -> int:
    """A prime that divides the order: the least that divides the length of a cycle. 2 if there is none."""
    length = next((len(cycle) for each in group.generators for cycle in each.cycles), 2)
    return next(p for p in range(2, length + 1) if length % p == 0)


@gap("IsPGroup")
def is_p_group(ask: Asker, value: object) -> bool:
    """Whether the order is a power of a prime."""
    order = ask.order(group := group_of(value))
    return pow(prime_of(group), order.bit_length(), order) == 0


@gap("IsElementaryAbelian")
def is_elementary_abelian(ask: Asker, value: object) -> bool:
    """Abelian, with generators of one prime order."""
    prime = prime_of(group := group_of(value))
    return bool(ask("abelian", group)) and all(
        ask.order(Group.of([g])) in (1, prime) for g in group.generators
    )


def has_index_in_symmetric(index: int, ask: Asker, value: object) -> bool:
    """The only subgroup of index 2 in a symmetric group is the alternating one."""
    if not (degree := len(group_of(value).support())):
        raise OutOfScope("GAP's manual leaves this open for the trivial group")
    return ask.order(group_of(value)) * index == factorial(degree)


gap("IsNaturalSymmetricGroup")(partial(has_index_in_symmetric, 1))
gap("IsNaturalAlternatingGroup")(partial(has_index_in_symmetric, 2))


@gap("IsSubgroup IsSubset")
def is_subgroup(ask: Asker, group: object, subgroup: object) -> bool:
    """The larger group comes first."""
    return ask.within(group_of(group), group_of(subgroup).generators)


@gap("IsNormal")
def normalises(ask: Asker, group: object, other: object) -> bool:
    """IsNormal(G, U) says that G normalises U, which need not lie in G. So U is normal in <G, U>."""
    outer, inner = group_of(group), group_of(other).generators
    if not ask.within(outer, inner):
        outer = Group.of([*outer.generators, *inner])
    ask.results.pop()
    return bool(ask("normal", outer, subgroup=inner))


@gap("in")
def is_in(ask: Asker, item: object, collection: object) -> bool:
    """An element in a group, a coset or a class; or a point in an orbit."""
    match collection:
        case Choice(points=points) if points:
            return point(item) in points()
        case Coset(subgroup, representative):
            return is_in(ask, element(item) * representative**-1, subgroup)
        case Class(group, representative):
            return bool(
                ask(
                    "transporter",
                    group,
                    object={"element": representative},
                    target={"element": element(item)},
                )
            )
    return bool(ask("member", group_of(collection), element=element(item)))


@gap("=")
def equal(ask: Asker, first: object, second: object) -> bool:
    """Two groups, or numbers, truth values, permutations or lists of them."""
    if isinstance(first, Map) or isinstance(second, Map):
        raise OutOfScope("mappings are not compared")
    return ask.agree(first, second)


@gap("<>")
def differ(ask: Asker, first: object, second: object) -> bool:
    """The opposite."""
    return not equal(ask, first, second)


@gap("BaseOfGroup BaseStabChain")
def base(ask: Asker, value: object) -> Choice:
    """Any points that only the identity fixes."""
    group = value.group if isinstance(value, Chain) else group_of(value)
    return Choice(lambda theirs: ask.judged("base", group, answer=[*map(point, items(theirs))]))


@gap("Factorization")
def factorisation(ask: Asker, group: object, target: object) -> Choice:
    """Any word in x1, x2, ... that gives the element."""
    if not isinstance(group, Group):
        raise OutOfScope("the generators that GAP holds for this group are not known")
    named = Group(group.generators, tuple(f"x{i + 1}" for i in range(len(group.generators))))

    def judge(theirs: object) -> Verdict:
        if not isinstance(theirs, Letters | None):
            raise OutOfScope("the answer is not a word")
        word = theirs and [
            [f"x{i}", power] for i, power in zip(theirs.syllables[::2], theirs.syllables[1::2], strict=True)
        ]
        return ask.judged("word", named, element=element(target), answer=word)

    return Choice(judge, about=named)
