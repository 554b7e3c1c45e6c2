"""The functions of GAP's library that the audit knows, each answered by a certificate."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import factorial
from typing import Any

from certify.api.word_claims import word_claim
from certify.groups.permutation import Group, Permutation
from certify.notation import read_group
from certify.records.claims import Claim
from certify.records.judging import solve
from certify.records.result import Result
from certify.records.verdicts import OutOfScope

BUILT_IN = frozenset(  # the notation's reader has these, with GAP's own generators
    [
        *("SymmetricGroup", "AlternatingGroup", "CyclicGroup", "DihedralGroup", "MathieuGroup", "PSL", "PGL"),
        *("ProjectiveSpecialLinearGroup", "ProjectiveGeneralLinearGroup", "PermList", "Concatenation"),
    ]
)
CONSTANTS = frozenset(["true", "false", "IsPermGroup", "OnPoints", "OnTuples", "OnSets"])
MAX_FACTORIAL = 50_000


@dataclass(frozen=True)
class Question:
    """A value that GAP may rightly give in many ways, so that only what it prints can be judged.

    `form` is the kind of value: a group, its generators, a stabiliser chain, a list or a word.
    """

    claim: Claim
    form: str


@dataclass(frozen=True)
class Abstract:
    """A group for which GAP may hold other generators than these."""

    group: Group


class Library:
    """The functions, and the results that one statement has drawn on."""

    def __init__(self, seed: int) -> None:
        self.seed, self.results = seed, list[Result]()

    def functions(self) -> dict[str, Callable[..., object]]:
        """The functions by their names in GAP."""
        table: dict[str, tuple[Callable[..., object], int, int]] = {  # with the fewest and most arguments
            "Group GroupWithGenerators": (new_group, 1, 10**9),
            "GroupByGenerators": (lambda *given: Abstract(new_group(*given)), 1, 2),
            "Subgroup SubgroupNC": (self.subgroup, 2, 2),
            "ClosureGroup": (self.closure, 2, 2),
            "GeneratorsOfGroup": (generators_of, 1, 1),
            "One Identity": (self.one, 1, 1),
            "Inverse": (lambda x: element(x) ** -1, 1, 1),
            "Comm": (lambda x, y: element(x) ** -1 * element(y) ** -1 * x * y, 2, 2),
            "Factorial": (bounded_factorial, 1, 1),
            "Size Order Length": (self.size, 1, 1),
            "Index": (self.index, 2, 2),
            "IsTrivial": (lambda group: self.order(self.group(group)) == 1, 1, 1),
            "IsAbelian IsCommutative": (lambda group: self.holds("abelian", group), 1, 1),
            "IsSolvable IsSolvableGroup": (lambda group: self.holds("solvable", group), 1, 1),
            "IsNilpotent IsNilpotentGroup": (lambda group: self.holds("nilpotent", group), 1, 1),
            "IsSubgroup IsSubset": (self.is_subgroup, 2, 2),
            "IsNormal": (self.normalises, 2, 2),
            "Orbit": (self.orbit, 2, 4),
            "OrbitLength": (lambda *given: self.size(self.orbit(*given)), 2, 4),
            "Set": (as_set, 1, 1),
            "Stabilizer": (self.stabiliser, 2, 4),
            "BaseOfGroup": (lambda group: Question(Claim("base", self.group(group)), "list"), 1, 1),
            "StabChain StabChainMutable": (
                lambda group: Question(Claim("base", self.group(group)), "chain"),
                1,
                1,
            ),
            "BaseStabChain": (base_of_chain, 1, 1),
            "Factorization": (factorisation, 2, 2),
        }
        return {name: counted(name, *entry) for names, entry in table.items() for name in names.split()}

    def ask(self, claim: Claim) -> Result:
        """A verified answer."""
        self.results.append(solve(claim, self.seed))
        return self.results[-1]

    def group(self, value: object) -> Group:
        """The group that a value is, with some generators."""
        if isinstance(value, Question) and value.form == "group":
            return read_group(self.ask(value.claim).answer)
        if isinstance(value, Abstract):
            return value.group
        if isinstance(value, Group):
            return Group.of(value.generators)
        raise OutOfScope("an argument is not a permutation group")

    def subgroup(self, parent: object, generators: object) -> Group:
        """Subgroup(G, list), which is an error in GAP unless the list lies in G."""
        self.group(parent)
        return new_group(generators, Permutation())

    def closure(self, group: object, more: object) -> Abstract:
        """ClosureGroup(G, x), for an element, a list or a group."""
        added = new_group(more) if isinstance(more, Permutation | list) else self.group(more)
        return Abstract(Group.of([*self.group(group).generators, *added.generators]))

    def one(self, value: object) -> Permutation:
        """One(G) or One(x)."""
        if not isinstance(value, Permutation):
            self.group(value)
        return Permutation()

    def order(self, group: Group) -> int:
        """The order of a group."""
        return int(self.ask(Claim("order", group)))

    def size(self, value: object) -> int:
        """The order of a group or an element, or the length of an orbit."""
        if is_orbit(value):
            return len(self.points(value))
        return self.order(Group.of([value]) if isinstance(value, Permutation) else self.group(value))

    def points(self, orbit: Any) -> list[int]:
        """The points of an orbit, in increasing order."""
        return list(self.ask(orbit.claim).answer)

    def index(self, group: object, subgroup: object) -> int:
        """Index(G, H)."""
        if not self.is_subgroup(group, subgroup):
            raise OutOfScope("the second group is no subgroup of the first, so it has no index")
        return self.order(self.group(group)) // self.order(self.group(subgroup))

    def holds(self, query: str, group: object) -> bool:
        """Whether the group has a property."""
        return bool(self.ask(Claim(query, self.group(group))))

    def contains(self, collection: object, item: object) -> bool:
        """x in G, or a point in an orbit."""
        if is_orbit(collection):
            return point(item) in self.points(collection)
        return bool(self.ask(Claim("member", self.group(collection), element=element(item))))

    def is_subgroup(self, group: object, subgroup: object) -> bool:
        """IsSubgroup(G, H), in which the larger group comes first."""
        return bool(self.ask(Claim("subgroup", self.group(group), subgroup=self.group(subgroup).generators)))

    def normalises(self, group: object, other: object) -> bool:
        """IsNormal(G, U) says that G normalises U, which need not lie in G. So U is normal in <G, U>."""
        outer, inner = self.group(group), self.group(other).generators
        if not solve(Claim("subgroup", outer, subgroup=inner), self.seed):
            outer = Group.of([*outer.generators, *inner])
        return bool(self.ask(Claim("normal", outer, subgroup=inner)))

    def equal(self, first: object, second: object) -> bool:
        """x = y, for two numbers, truth values, permutations or groups, or a set that is an orbit."""
        if type(first) is type(second) and isinstance(first, int | Permutation):
            return first == second
        for orbit, other in ((first, second), (second, first)):
            if isinstance(orbit, Question) and orbit.form == "set" and isinstance(other, list):
                return self.points(orbit) == list(map(point, other))
        if is_group(first) and is_group(second):
            return self.is_subgroup(first, second) and self.is_subgroup(second, first)
        raise OutOfScope("this comparison depends on choices that GAP is free to make, or is of other values")

    def orbit(self, group: object, *arguments: object) -> Question:
        """Orbit(G, [domain,] point [, OnPoints])."""
        seed, action = seed_and_action(arguments)
        if action != "OnPoints":
            raise OutOfScope("only orbits of points are certified")
        return Question(Claim("orbit", self.group(group), point=point(seed)), "list")

    def stabiliser(self, group: object, *arguments: object) -> Question:
        """Stabilizer(G, [domain,] point [, OnPoints]) or Stabilizer(G, points, OnTuples)."""
        seed, action = seed_and_action(arguments)
        points = [seed] if action == "OnPoints" else seed
        if not isinstance(points, list) or (action == "OnSets" and len(points) > 1):
            raise OutOfScope("only pointwise stabilisers are certified, not those of sets")
        return Question(Claim("stabiliser", self.group(group), points=tuple(map(point, points))), "group")


def counted(name: str, function: Callable[..., object], fewest: int, most: int) -> Callable[..., object]:
    """The function, for the numbers of arguments that are understood."""

    def call(*arguments: object) -> object:
        if not fewest <= len(arguments) <= most:
            raise OutOfScope(f"{name} with {len(arguments)} arguments is out of scope")
        return function(*arguments)

    return call


def element(value: object) -> Permutation:
    """A permutation. A list of lists would be a matrix in GAP."""
    if not isinstance(value, Permutation):
        raise OutOfScope("an argument is not a permutation")
    return value


def point(value: object) -> int:
    """One of GAP's points."""
    if type(value) is not int or not 0 < value < 2**60:
        raise OutOfScope("only the action on points is certified")
    return value


def is_group(value: object) -> bool:
    """Whether the value is a group."""
    return isinstance(value, Group | Abstract) or (isinstance(value, Question) and value.form == "group")


def is_orbit(value: object) -> bool:
    """Whether the value is an orbit."""
    return isinstance(value, Question) and value.claim.query == "orbit"


def new_group(*arguments: object) -> Group:
    """Group(x, y, ...), Group(list) or Group(list, ())."""
    first, *rest = arguments
    listed = first if isinstance(first, list) and rest in ([], [Permutation()]) else arguments
    return Group.of(map(element, listed))


def generators_of(value: object) -> object:
    """GeneratorsOfGroup(G)."""
    if isinstance(value, Question) and value.form == "group":
        return replace(value, form="generators")
    if not isinstance(value, Group):
        raise OutOfScope("the generators that GAP holds for this group are not known")
    return list(value.generators)


def as_set(value: object) -> Question:
    """Set(orbit)."""
    if not isinstance(value, Question) or not is_orbit(value):
        raise OutOfScope("Set is understood only of an orbit")
    return replace(value, form="set")


def base_of_chain(value: object) -> Question:
    """BaseStabChain(StabChain(G))."""
    if not isinstance(value, Question) or value.form != "chain":
        raise OutOfScope("an argument is not the stabiliser chain of a known group")
    return replace(value, form="list")


def factorisation(group: object, target: object) -> Question:
    """Factorization(G, x), a word in x1, x2, ..."""
    if not isinstance(group, Group):
        raise OutOfScope("the generators that GAP holds for this group are not known")
    names = tuple(f"x{i + 1}" for i in range(len(group.generators)))
    return Question(word_claim(Group(group.generators, names), element(target)), "word")


def bounded_factorial(value: object) -> int:
    """Factorial(n)."""
    if type(value) is not int or not 0 <= value <= MAX_FACTORIAL:
        raise OutOfScope(f"Factorial is understood for numbers up to {MAX_FACTORIAL}")
    return factorial(value)


def seed_and_action(arguments: tuple[object, ...]) -> tuple[object, str]:
    """What is acted on, and the name of the action, from [domain,] seed [, action]."""
    named = not isinstance(arguments[-1], int | list | Permutation) and str(arguments[-1]).startswith("On")
    *domain, seed = (arguments[:-1] if named else arguments) or [None]
    if domain and not (len(domain) == 1 and isinstance(domain[0], list) and seed in domain[0]):
        raise OutOfScope("this form of an action is out of scope")
    return seed, str(arguments[-1]) if named else "OnPoints"
