"""A subnormal or central series, as data for parts/series.j2."""

from collections.abc import Iterable

from certify.proofs.parts.chains import PENCIL_POINTS, PENCIL_SIFTS
from certify.proofs.parts.notation import Generated, Symbols, element, named
from certify.proofs.parts.steps import Steps
from certify.proofs.values import Record, Rows
from checker.elementary.trees import Tree
from checker.ledger import Step


class SeriesArgument:
    """The orders of the groups play no part, so only those transversal elements are shown that are used."""

    def __init__(self, symbols: Symbols, group: Generated, step: Step) -> None:
        self.group, self.central = group, step.lemma == "central series"
        self.checks: list[list[Step]] = [[]]  # for each step, the sifts that its proof shows
        for each in step.steps:
            if each.lemma == "commutator" and each.values["path"]:
                self.checks[-1].append(each)
            elif each.lemma == "normal step":
                self.checks[-1] += named(each.steps, "conjugate")
                self.checks.append([])
        count = sum(map(len, self.checks)) + len(step.values["chain"].program.lines)
        self.small = len(group.space.points) <= PENCIL_POINTS and count <= PENCIL_SIFTS
        self.steps = Steps(symbols, group, step.values["chain"], step.steps, self.small)
        self.added = [each.values["element"] for each in self.steps.steps]
        self.closing = [
            each for each in named(step.steps, "generator") if each.values["generator"] not in self.added
        ]
        self.used: dict[Tree, set[int]] = {}
        self._use(check for checks in [*self.checks, self.closing] for check in checks)
        self.with_rest = self._needed_rests()

    def _use(self, sifts: Iterable[Step]) -> None:
        for tree, point in (pair for sift in sifts for pair in sift.values["path"]):
            self.used.setdefault(tree, set()).add(point)

    def _needed_rests(self) -> set[int]:
        """The steps whose sifted element is a letter of something shown; its own word is then shown too."""
        letters: set[object] = set()
        needed = set()
        for position, step in reversed(list(enumerate(self.steps.steps))):
            transversal = self.steps.transversals[step.values["tree"]]
            for point in self.used.get(transversal.tree, ()):
                letters.update(name for name, _ in transversal.word(point).letters)
            if transversal.tree in self.used and transversal.short_cuts():
                letters.update(transversal.given)
            if step.values["path"] and self.steps.rests[position] in letters:
                needed.add(position)
                self._use([step])
        return needed

    def record(self) -> Record:
        """The data for the macro `series`."""
        steps = self.steps
        return Record(
            by="series",
            central=self.central,
            small=self.small,
            lines=steps.lines,
            steps=Rows(range(len(self.added)), self._step),
            groups=steps.groups,
            indices=[each.values["index"] for each in steps.steps],
            recovered=steps.generators_sifted(self.closing, ()),
        )

    def _step(self, position: int) -> Record:
        steps, step = self.steps, self.steps.record(position)
        tree = steps.steps[position].values["tree"]
        transversal, z = steps.transversals[tree], step.element

        def commutator(check: Step) -> Record:
            other = steps.names[check.values["second"]]
            return steps.sifted([(z, -1), (other, -1), (z, 1), (other, 1)], check.values["path"])

        def carrier(point: int | Record) -> Record:
            if not isinstance(point, int):
                return point
            return element(
                tree.space, transversal.at(point), tree.forward(point), word=transversal.word(point)
            )

        sifts = Rows(self.checks[position], commutator) if self.central else step.conjugates
        helpers = [step.rest] * (position in self.with_rest) + [*step.short_cuts] * (tree in self.used)
        return Record(
            number=position + 1,
            group=step.group,
            subgroup=step.subgroup,
            element=z,
            sifts=sifts,
            all_shown=len(sifts) == (len(self.group.names) if self.central else position),
            named=Rows([*helpers, *sorted(self.used.get(tree, ()))], carrier),
        )
