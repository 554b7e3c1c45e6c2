"""A search as data for parts/search/cases.j2. The checker's own refinement is run again for what is shown."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

from certify.proofs.parts.notation import Symbols, points_of
from certify.proofs.values import Number, Permutation, Record, Rows, Symbol
from checker.elementary.groups import decimal_product
from checker.ledger import Step
from checker.search.cases import Case, Search, Side
from checker.search.refinement import Name, Partition, Tally

FEW_SETS = 4


class SearchArgument:
    """`groups` are the symbols of the groups in which the search runs."""

    def __init__(self, symbols: Symbols, search: Search, groups: Sequence[Symbol]) -> None:
        self.search, self.space, self.groups = search, search.space, groups
        self.base = list(points_of(self.space, search.base))
        names = [
            graph.name for graph in search.own[-1].graphs if graph.name[0] in ("orbital", "arc", "coset")
        ]
        self.graphs = {name: symbols.fresh("Γ") for name in dict.fromkeys(names)}

    def record(self, steps: Sequence[Step], target: Side) -> Record:
        """From the notes under a step "search lemma". Cases before any level are those of a transporter."""
        notes: list[tuple[Any, list[Step]]] = [(None, [])]
        for step in steps:
            if step.lemma == "level":
                notes.append((step.values, []))
            elif step.lemma == "case":
                notes[-1][1].append(step)

        def level(depth: int) -> Record:
            values, cases = notes[depth] if depth < len(notes) else (None, [])
            found = self.level(depth)
            found.cases = Rows(cases, lambda step: self.case(step.values, target))
            found.orbits = None
            if values:
                own = next(orbit for orbit in values["choices"].values() if values["point"] in orbit)
                found.orbit = points_of(self.space, sorted(own))
                found.orbits = points_of(
                    self.space, [x for x, o in values["choices"].items() if o is not own]
                )
            return found

        return Record(
            base=self.base,
            groups=self.groups,
            deep=self.search.depth > 0,
            root=level(0),
            levels=Rows(range(1, len(self.base) + 1), level),
            tried=self.search.tried,
            noted=sum(len(cases) for _, cases in notes),
        )

    def level(self, depth: int) -> Record:
        """The refinement for the object, once so many base points are isolated."""
        own, found = self.search.own, []
        for graph in own[depth].graphs[len(own[depth - 1].graphs) if depth else 0 :]:
            if graph.name in self.graphs:
                found.append(self.source(graph.name))
        partition = own[depth].partition
        wide = [number for number, size in enumerate(partition.sizes) if size > 1]
        cells = [cell for cell in map(partition.cell, wide) if cell[0] < len(self.space.points)]
        record = Record(
            graphs=found, earlier=self.base[: max(depth - 1, 0)], splits=lambda: self.splits(depth)
        )
        record.cells = Rows(sorted(map(sorted, cells)), lambda cell: points_of(self.space, cell))
        if depth:
            before, point = own[depth - 1].partition, self.search.base[depth - 1]
            record.point, record.cell = self.base[depth - 1], self.cell(before, before.cell_of[point]).points
        return record

    def again(self, side: Side, images: Sequence[int]) -> tuple[Case, Iterator[Tally]]:
        """A case, with its last refinement still to come."""
        search, shared = self.search, 0
        if side is search.source and images:
            while shared < len(images) - 1 and images[shared] == search.base[shared]:
                shared += 1
            case, tallies = search.own[shared], iter(list[Tally]())
        else:
            case, tallies = search.start(side, [])
        for point in images[shared:]:
            list(tallies)
            case, tallies = search.extend(case, point)
        return case, tallies

    def splits(self, depth: int) -> list[Record]:
        """Each step of a level's refinement that splits a cell: what it counts, and the new cells."""
        case, tallies = self.again(self.search.source, self.search.base[:depth])
        partition, found = case.partition, list[Record]()
        for name, tally in tallies:
            count, split = (
                len(partition.sizes),
                {c for (c, _), size in tally.items() if size < partition.sizes[c]},
            )
            if found and not found[-1].parts:  # the last split has been made since its tally was given
                found[-1].parts = self.parts(partition, found[-1])
            if split and name != ("point",):
                found.append(Record(by=self.counted(name, partition), old=split, count=count, parts=None))
        if found and not found[-1].parts:
            found[-1].parts = self.parts(partition, found[-1])
        return found

    def parts(self, partition: Partition, split: Record) -> Sequence[Record]:
        """The cells that a split has just made."""
        numbers = [*split.old, *range(split.count, len(partition.sizes))]
        return [self.cell(partition, each) for each in sorted(numbers, key=lambda c: min(partition.cell(c)))]

    def case(self, values: dict[str, Any], target: Side) -> Record:
        """Why a case has no solution, or into which cases it divides."""
        images, search = values["images"], self.search
        found = Record(base=self.base[: len(images)], images=points_of(self.space, images))
        if values["differing"] is not None:
            found.by, found.difference = "counts", self.difference(images, values["differing"], target)
        elif values["leaf"] is not None:
            found.by, found.leaf = "leaf", Permutation(self.space, values["leaf"])
            carries = search.source.goes_to(self.space, target, values["leaf"])
            outside = (
                name for name, g in zip(self.groups, search.groups, strict=True) if values["leaf"] not in g
            )
            found.outside = next(outside) if carries else None
        else:
            found.by, found.point = "choices", self.base[len(images)]
            found.cell = points_of(self.space, sorted(set[int]().union(*values["choices"].values())))
            found.choices = points_of(self.space, list(values["choices"]))
        return found

    def difference(self, images: Sequence[int], position: int, target: Side) -> Record:
        """The first count that differs between the object's refinement and a case's."""
        sides = self.again(self.search.source, self.search.base[: len(images)]), self.again(target, images)
        tallies = [next(islice(each, position, None)) for _, each in sides]
        (name, left), (_, right) = tallies
        cell, number = min(
            label for label in left.keys() | right.keys() if left.get(label) != right.get(label)
        )
        return Record(
            first=position == 0 and not images,
            number=number,
            sides=[
                Record(
                    by=self.counted(name, case.partition, side),
                    cell=self.cell(case.partition, cell, side),
                    count=tally.get((cell, number), 0),
                    orbit=self.orbit(name, case, number),
                )
                for side, (case, _), (_, tally) in zip((None, target), sides, tallies, strict=True)
            ],
        )

    def orbit(self, name: Name, case: Case, number: int) -> Sequence[int] | None:
        """The orbit that a colouring by orbits gives this number."""
        if name[0] != "orbits":
            return None
        _, level, which = name
        orbit = self.search.orbits[which][level][number + 1]
        return points_of(self.space, sorted(case.frames[which][0][x] for x in orbit))

    def counted(self, name: Name, partition: Partition, side: Side | None = None) -> Record:
        """What a step of refinement counts: a colouring, or the arcs of a graph from a cell."""
        if isinstance(name[0], str):
            return Record(**vars(self.source(name)), cell=None)
        return Record(**vars(self.source(name[0])), cell=self.cell(partition, name[1], side))

    def source(self, name: Name) -> Record:
        """Where a colouring or a graph comes from."""
        kind, found = name[0], Record(kind=name[0], symbol=self.graphs.get(name))
        if kind in ("orbits", "orbital"):
            found.fixed, found.group = self.base[: name[1]], self.groups[name[2]]
            found.arc = points_of(self.space, name[3:])
        elif kind in ("arc", "coset"):
            found.fixed, found.arc = self.base[: name[1]], [self.base[i] for i in name[1:]]
        elif kind in ("orbit lengths", "same orbit"):
            found.fixed = self.base[: name[1]]
        elif kind != "point":
            roles = self.search.source.thing.roles
            found.role, found.backward = roles[name[1]], name[2:] == (1,)
            found.place = name[1] + (roles[0] == roles[name[1]]) if roles.count(roles[name[1]]) > 1 else None
        return found

    def cell(self, partition: Partition, number: int, side: Side | None = None) -> Record:
        """A cell as it stands: its points, or the sets that its vertices stand for, if they are few."""
        cell, size = sorted(partition.cell(number)), len(self.space.points)
        points, sets = [x for x in cell if x < size], []
        if not points and len(cell) <= FEW_SETS:
            listed = [*(side or self.search.source).thing.parts[0]]
            sets = [points_of(self.space, each) for each in sorted(sorted(listed[x - size]) for x in cell)]
        return Record(
            points=points_of(self.space, points), sets=sets, size=len(cell), whole=len(points) == size
        )


def product_of(lengths: Sequence[int]) -> Record:
    """The lengths of some orbits, and their product."""
    return Record(factors=[each for each in lengths if each > 1], value=Number(decimal_product(lengths)))
