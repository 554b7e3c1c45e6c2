"""The steps that enlarge a chain: Schreier's lemma, Sims's double-coset test and the normal step."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from certify.proofs.parts.notation import Generated, Name, Symbols, element, named, points_of
from certify.proofs.parts.transversals import Transversal
from certify.proofs.values import Number, Permutation, Record, Rows, Symbol, Word
from checker.elementary.chains import Chain
from checker.elementary.groups import decimal_product
from checker.elementary.trees import Tree
from checker.ledger import Step
from checker.permutations.arithmetic import Perm

Path = Sequence[tuple[Tree, int]]
RULES = {
    "Schreier's lemma": "schreier",
    "Sims's double-coset test": "double_coset",
    "normal step": "normal",
    "Sims's double-coset test on blocks": "block_double_coset",
}


def brought_in(step: Step) -> list[int]:
    """The positions of the elements that a step names as generators."""
    values = step.values
    return [values["element"]] if "rest" in values else [*values["generators"], *values.get("further", ())]


def first_moved(step: Step) -> int:
    """The first level of the chain below one of Sims's tests at which the smaller group may move."""
    return int(step.values["level"] + (RULES[step.lemma] == "double_coset"))


class Steps:
    """Names what the steps of one chain bring in, and gives each step as a record.

    Elements are numbered as the reader meets them: in the definitions if the group is `small`, and
    otherwise in the steps, which then come first.
    """

    def __init__(
        self, symbols: Symbols, group: Generated, chain: Chain, steps: Iterable[Step], small: bool
    ) -> None:
        self.symbols, self.chain, self.space = symbols, chain, chain.space
        self.steps = [step for step in steps if step.lemma in RULES]
        cited = (position for step in self.steps for position in brought_in(step))
        self.names, self.lines = symbols.program(group, chain.program, () if small else cited)
        self.by_value = dict(zip(reversed(chain.program.elements), reversed(self.names), strict=True))
        self.transversals: dict[Tree, Transversal] = {}
        self.groups: list[Symbol] = []
        self.fixers: dict[tuple[int, int], Symbol] = {}
        self.rests: dict[int, Name] = {}
        for position, step in enumerate(self.steps):
            self.groups.append(symbols.fresh("K"))
            tree, given = step.values["tree"], self._labels(position)
            self.transversals[tree] = Transversal(tree, given, self._short_cut, self.groups[-1].index)
            self.fixers |= {(position, z): symbols.fresh("M") for z in step.values.get("further", ())}
            for check in named(step.steps, "coset product"):
                if (suborbit := check.values["start"]) not in self.transversals:
                    known = [self.by_value[each] for each in suborbit.labels[: len(step.values["subgroup"])]]
                    self.transversals[suborbit] = Transversal(suborbit, known, self._short_cut)
        self.reaches_group = bool(self.steps) and {*chain.named} == {*range(chain.program.start)}
        if self.reaches_group:
            self.groups[-1] = group.symbol

    def new_level(self, chain: Chain, level: int, positions: list[int]) -> Record:
        """A level of a chain on another base, through which later sifts go."""
        tree, number = chain.trees[level], self.symbols.fresh("K").index
        self.transversals[tree] = Transversal(tree, self.named(positions), self._short_cut, number)
        return Record(**self._orbit(tree, chain.base[:level]))

    def _orbit(self, tree: Tree, fixed: list[int]) -> dict[str, object]:
        transversal = self.transversals[tree]
        return {
            "number": transversal.number,
            "fixed": points_of(self.space, fixed),
            "point": self.point(tree.root),
            "orbit": self.orbit(tree),
            "points": points_of(self.space, sorted(tree.edges)),
            "labels": list(dict.fromkeys(transversal.given)),
            "short_cuts": transversal.short_cuts(),
            "transversal": transversal.elements(),
        }

    def _short_cut(self, value: Perm) -> Name:
        return self.by_value[value] if value in self.by_value else self.symbols.fresh("t")

    def _labels(self, position: int) -> list[Name]:
        """The names of the elements from which a step's tree is grown."""
        values = self.steps[position].values
        if "rest" not in values:
            return self.named(
                values["subgroup"] + values["further"] if "further" in values else values["generators"]
            )
        if values["rest"] not in self.by_value:
            self.by_value[values["rest"]] = self.symbols.fresh("r")
        self.rests[position] = (
            self.by_value[values["rest"]] if values["path"] else self.names[values["element"]]
        )
        earlier = values["tree"].labels[: values["tree"].labels.index(values["rest"])]
        return [*(self.by_value[label] for label in earlier), self.rests[position]]

    def named(self, positions: Iterable[int]) -> list[Name]:
        """The names of some of the program's elements."""
        return [self.names[position] for position in positions]

    def point(self, number: int) -> int:
        """The user's point."""
        return int(self.space.points[number])

    def orbit(self, tree: Tree) -> Symbol | None:
        """The symbol of a basic orbit; None if it is a single point that no step has enlarged."""
        return Symbol("Δ", self.transversals[tree].number) if tree in self.transversals else None

    def sifted(self, left: Sequence[tuple[Name, int]], path: Path) -> Record:
        """The equation that a sift gives: `left` is a product of transversal elements."""
        right = Word([(self.transversals[tree].at(point), 1) for tree, point in reversed(path)])
        value = Permutation(self.space, partial(self._product, path))
        return Record(left=Word(left), value=value, right=right, trivial=not path)

    def _product(self, path: Path) -> Perm:
        return self.space.product(self.space.identity, *(tree.forward(y) for tree, y in reversed(path)))

    def generators_sifted(self, steps: Iterable[Step], evident: Iterable[int]) -> Rows[Record]:
        """The sifts of generators among these steps, but for those at the `evident` positions."""
        skipped = set(evident)
        sifts = [each.values for each in named(steps, "generator") if each.values["generator"] not in skipped]
        return Rows(sifts, lambda each: self.sifted([(self.names[each["generator"]], 1)], each["path"]))

    def record(self, position: int) -> Record:
        """What every step has, and then what its own rule has."""
        step = self.steps[position]
        tree, level, rule = step.values["tree"], step.values["level"], RULES[step.lemma]
        transversal, below = self.transversals[tree], step.values["below"]
        trees = [each for each in [*below[:level], tree, *below[level + 1 :]] if len(each.edges) > 1]
        return Record(
            rule=rule,
            group=self.groups[position],
            subgroup=self.groups[position - 1] if position else None,
            index=step.values["index"],
            order=Number(decimal_product([len(each.edges) for each in trees])),
            **self._orbit(tree, self.chain.base[:level]),
            orbits=[self.orbit(each) for each in trees],
            sizes=[len(each.edges) for each in trees],
            **getattr(self, f"_{rule}")(position, step, transversal),
        )

    def _generators(self, position: int) -> dict[str, object]:
        """A step's generators; whether they include those of the group before it, and its further ones."""
        values = self.steps[position].values
        names, before = dict.fromkeys(self.named(values["generators"])), list[int]()
        for step in self.steps[:position]:
            before = [*before, step.values["element"]] if "rest" in step.values else step.values["generators"]
        return {
            "generators": list(names),
            "among": names.keys() >= set(self.named(before)),
            "further_among": names.keys() >= set(self.named(values.get("further", ()))),
        }

    def _schreier(self, position: int, step: Step, transversal: Transversal) -> dict[str, object]:
        def product(check: Step) -> Record:
            values, root = check.values, transversal.tree.root
            start = [(transversal.at(values["point"]), 1)] * (values["point"] != root)
            end = [(transversal.at(values["image"]), -1)] * (values["image"] != root)
            return self.sifted([*start, (self.names[values["generator"]], 1), *end], values["path"])

        checks, leaders = named(step.steps, "Schreier generator"), step.values["leaders"]
        return {
            **self._generators(position),
            "leaders": None
            if len(leaders) == len(transversal.tree.edges)
            else points_of(self.space, leaders),
            "products": Rows(checks, product),
            "nontrivial": Rows([each for each in checks if each.values["path"]], product),
        }

    def _normal(self, position: int, step: Step, _: Transversal) -> dict[str, object]:
        values, z = step.values, self.names[step.values["element"]]
        moved = {each.values["generator"]: each.values["path"] for each in named(step.steps, "conjugate")}
        divisors = [(self.transversals[tree].at(point), -1) for tree, point in values["path"]]
        rest = element(self.space, self.rests[position], values["rest"], word=Word([(z, 1), *divisors]))
        return {
            "element": z,
            "conjugates": Rows(moved.items(), lambda each: self.conjugate(z, self.names[each[0]], each[1])),
            "commuting": self.named(each for each in values["subgroup"] if each not in moved),
            "power": self.sifted([(z, values["index"])], named(step.steps, "power")[0].values["path"]),
            "rest": rest if divisors else None,
        }

    def conjugate(self, by: Name, of: Name, path: Path, exponent: int = -1) -> Record:
        """The sift of a conjugate."""
        return self.sifted([(by, exponent), (of, 1), (by, -exponent)], path)

    def _double_coset(self, position: int, step: Step, transversal: Transversal) -> dict[str, object]:
        values, products = step.values, [each.values for each in named(step.steps, "coset product")]
        suborbits = list(dict.fromkeys(each["start"] for each in products))
        z = self.chain.program.elements
        used = {each["point"]: each["start"] for each in products}
        used |= {z[each["further"]][each["point"]]: each["end"] for each in products}
        used.pop(transversal.tree.root, None)
        return {
            **self._generators(position),
            "recovered": self.generators_sifted(step.steps, values["subgroup"] + values["further"]),
            "suborbits": Rows(suborbits[1:], partial(self._suborbit, step, transversal)),
            "representatives": Rows(used.items(), lambda each: self._representative(transversal, *each)),
            "further": Rows(values["further"], partial(self._further, position, transversal)),
            "count": len(step.steps) - len(named(step.steps, "suborbit")) - len(values["generators"]),
        }

    _block_double_coset = _double_coset

    def _suborbit(self, step: Step, transversal: Transversal, suborbit: Tree) -> Record:
        """An orbit of the smaller group, with generators for its root's stabiliser and why they suffice."""
        root, below = suborbit.root, step.values["below"][first_moved(step) :]
        checks = [each.values for each in named(step.steps, "stabiliser conjugate")]
        checks = [each for each in checks if each["suborbit"] is suborbit]
        listed = {each.values["point"]: each.values for each in named(step.steps, "suborbit")}
        if len(suborbit.edges) == 1:
            why = Record(kind="fixed")
        elif root == below[0].root:
            why = Record(kind="chain", orbits=[self.orbit(each) for each in below[1:] if self.orbit(each)])
        else:
            base, sizes = points_of(self.space, listed[root]["base"]), listed[root]["sizes"][1:]
            why = Record(kind="listed", strong=self.named(listed[root]["strong"]), base=base, sizes=sizes)
        by = transversal.at(root)
        return Record(
            point=self.point(root),
            size=len(suborbit.edges),
            generators=[self.by_value[each["of"]] for each in checks],
            why=why,
            short_cuts=self.transversals[suborbit].short_cuts(),
            conjugates=Rows(
                checks, lambda each: self.conjugate(by, self.by_value[each["of"]], each["path"], 1)
            ),
        )

    def _representative(self, transversal: Transversal, point: int, suborbit: Tree) -> Record:
        word = Word([(transversal.at(suborbit.root), 1), *self.transversals[suborbit].word(point).letters])
        product = self.space.product
        value = Permutation(
            self.space, lambda: product(transversal.tree.forward(suborbit.root), suborbit.forward(point))
        )
        return Record(name=Symbol("v", transversal.number, self.point(point)), word=word, value=value)

    def _fixing(self, position: int, point: int, suborbit: Tree) -> list[Name]:
        """The generators that the checker had for the stabiliser of a point in the group before a step."""
        step = self.steps[position]
        below = step.values["below"][first_moved(step) :]
        if len(suborbit.edges) == 1:
            return list(self.transversals[suborbit].given)
        if point != below[0].root:
            listed = {
                each.values["point"]: each.values["generators"] for each in named(step.steps, "suborbit")
            }
            return self.named(listed.get(point, []))
        fixing: list[Name] = []
        for earlier, each in enumerate(self.steps[:position]):
            if each.values["level"] > first_moved(step):
                is_normal = earlier in self.rests
                fixing = (
                    [*fixing, self.rests[earlier]] if is_normal else self.named(each.values["generators"])
                )
        return fixing

    def _further(self, position: int, transversal: Transversal, further: int) -> Record:
        z, images, root = self.names[further], self.chain.program.elements[further], transversal.tree.root
        products = [each.values for each in named(self.steps[position].steps, "coset product")]
        products = [each for each in products if each["further"] == further]
        into_root = next(each for each in products if images[each["point"]] == root)

        def v(point: int, exponent: int) -> list[tuple[Name, int]]:
            return [(Symbol("v", transversal.number, self.point(point)), exponent)] * (point != root)

        def product(check: dict[str, Any]) -> Record:
            return self.sifted([*v(check["point"], 1), (z, 1), *v(images[check["point"]], -1)], check["path"])

        return Record(
            name=z,
            subgroup=self.fixers[position, further],
            point=self.point(into_root["point"]),
            generators=self._fixing(position, into_root["point"], into_root["start"]),
            points=points_of(self.space, [each["point"] for each in products]),
            products=Rows(products, product),
        )
