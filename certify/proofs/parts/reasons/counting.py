"""The count of the ways to place and turn pieces, as data for parts/reasons/counting.j2."""

from collections.abc import Sequence
from itertools import groupby
from math import prod

from certify.proofs.parts.notation import Generated, Name, Symbols, named
from certify.proofs.parts.quotients import linking_conjugates
from certify.proofs.parts.reasons.pieces import Layers, weights
from certify.proofs.values import Permutation, Record, Rows, Word
from checker.ledger import Step
from checker.permutations.arithmetic import Perm, cycles_of
from checker.rules.pieces import Layer

BRIEF = 12  # definitions of elements that move no more points than this stay within the sentence


class Counting:
    """The argument of one step "counting arrangements"."""

    def __init__(self, symbols: Symbols, group: Generated, step: Step) -> None:
        self.group, self.layers = group, Layers(symbols, group)
        self.program = named(step.steps, "program")[0].values["program"]
        self.names, self.lines = symbols.program(group, self.program)
        self.notes = [note.values for note in named(step.steps, "layer")]
        self.defined = 0  # the number of lines that earlier steps have shown

    def record(self) -> Record:
        """The `steps`; the same in `towers`, where each comes just after those that hold its pieces."""
        steps = [self._step(position) for position in range(len(self.notes))]
        layers = [note["layer"] for note in self.notes]
        tops = [next(i for i, top in enumerate(layers) if each.pieces[0][0] in top.owner) for each in layers]
        single = {piece[0] for each in layers for piece in each.pieces if len(piece) == 1}
        return Record(
            steps=steps,
            towers=[steps[position] for position in sorted(range(len(steps)), key=tops.__getitem__)],
            divisor=prod(step.relation.modulus for step in steps),
            in_step=not self.layers.moved <= single,
        )

    def factors(self) -> list[int]:
        """Numbers whose product is the order."""
        factors = []
        for layer, relation in ((note["layer"], note["relation"]) for note in self.notes):
            own = [layer.size] if layer.cyclic else [*range(layer.size, 1, -1)]
            factors += own * (layer.count - 1) + own[:-1] + [layer.modulus // relation.modulus]
        return factors

    def _step(self, position: int) -> Record:
        note = self.notes[position]
        layer, relation, (cycle, link, total) = note["layer"], note["relation"], note["witnesses"]
        cycle = cycle if layer.size > 2 and not layer.cyclic else None
        link = link if layer.count > 1 else None
        total = total if relation.modulus < layer.modulus else None
        used = [each for each in dict.fromkeys((cycle, link, total)) if each is not None]
        start, self.defined = self.defined, max([self.defined, *(x + 1 - self.program.start for x in used)])
        sums = (weights(other["relation"]) for other in self.notes)
        is_signed = any(layer in terms and len(terms) > 1 for terms in sums)
        return Record(
            number=position + 1,
            layer=self.layers.introduce(layer, is_signed),
            above=self.layers.records[note["above"]] if layer.count > 1 else None,
            relation=self.layers.relation(relation),
            lines=self.lines[start : self.defined],
            brief=all(line.value.moved <= BRIEF for line in self.lines[start : self.defined]),
            witnesses=[self.names[each] for each in used],
            cycle=None if cycle is None else self._cycle(layer, cycle, position),
            link=None if link is None else self._link(layer, link, note["above"]),
            total=None if total is None else self._witness(layer, total),
        )

    def _witness(self, layer: Layer, position: int) -> Record:
        """An element with its action, and each block that it turns, by the block's first piece."""
        element = self.program.elements[position]
        turns = layer.turns(layer.action(element))
        firsts = self.layers.points([piece[0] for piece in layer.pieces[:: layer.size]])
        return Record(
            name=self.names[position],
            value=self.layers.value(layer, element),
            turns=[Record(block=block, by=int(by)) for block, by in zip(firsts, turns, strict=True) if by],
        )

    def _cycle(self, layer: Layer, position: int, step: int) -> Record:
        """The short cycle, and `conjugates` of it or of generators like it that link up its block."""
        starts = {position: next(cycles_of(layer.action(self.program.elements[position])))}
        for number, action in enumerate(layer.actions if step == 0 else []):
            if [*map(len, cycles_of(action))] == [len(starts[position])]:
                starts[number] = next(cycles_of(action))
        found = self._conjugates([(self.names[key], cycle) for key, cycle in starts.items()], layer.actions)
        block = starts[position][0] // layer.size

        def row(each: Record) -> Record:
            images, points = list(self.group.space.identity), [layer.pieces[x][0] for x in each.points]
            for point, image in zip(points, points[1:] + points[:1], strict=True):
                images[point] = image
            return Record(name=each.name, by=each.by, value=Permutation(self.group.space, images))

        record = self._witness(layer, position)
        record.conjugates = Rows([each for each in found if each.points[0] // layer.size == block], row)
        return record

    def _link(self, layer: Layer, position: int, above: Layer) -> Record:
        """A pair of blocks needs `conjugates`, unless an earlier step, `by`, permutes the blocks freely."""
        record, size = self._witness(layer, position), layer.size
        is_free = above.count == 1 and not above.cyclic
        record.by = 1 + [note["layer"] for note in self.notes].index(above) if is_free else None
        record.conjugates = []
        if len(record.turns) == 2 and record.by is None:
            turns = layer.turns(layer.action(self.program.elements[position]))
            turned = [block for block, by in enumerate(turns) if by]
            on_blocks = [[image // size for image in action[::size]] for action in layer.actions]
            record.conjugates = self._conjugates([(record.name, turned)], on_blocks)
            for each in record.conjugates:
                each.blocks = self.layers.points([layer.pieces[block * size][0] for block in each.points])
        return record

    def _conjugates(self, starts: list[tuple[Name, list[int]]], actions: Sequence[Perm]) -> list[Record]:
        """Each linking conjugate but the first start: its start's `name`, the word `by`, and its `points`."""
        paths: list[tuple[Name, list[Name]]] = []
        records = []
        for points, source, generator in linking_conjugates([cycle for _, cycle in starts], actions):
            if generator is None:
                paths.append((starts[source][0], []))
            else:
                paths.append((paths[source][0], [*paths[source][1], self.group.names[generator]]))
            by = Word([(letter, len(list(run))) for letter, run in groupby(paths[-1][1])])
            records.append(Record(name=paths[-1][0], by=by, points=points))
        return records[1:]
