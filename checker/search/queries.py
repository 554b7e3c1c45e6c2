"""The four queries that rest on the search lemma, or on an orbit that is short enough to list."""

from collections import Counter
from collections.abc import Sequence
from math import prod
from typing import Any

from ..elementary.groups import decimal_product
from ..elementary.membership import check_members
from ..ledger import Ledger
from ..permutations.arithmetic import Perm, cycles_of
from ..permutations.claims import Setting, own_fields
from ..permutations.programs import Program
from ..permutations.space import Space, read_cycles
from ..reading import array, at, brief, choice, fields, require, text
from .cases import Known, Search, Side
from .invariants import orbits
from .objects import Object, named_in, read_object

NOTHING = Side(Object("cells", (), ()))  # which every permutation preserves


def read_sides(space: Space, values: list[Any], described: Any) -> list[Side]:
    """The objects of a claim, which are of one kind. Each subgroup comes with its description."""
    things = [read_object(space, value) for value in values]
    require(things[0].kind == things[-1].kind, "the object and the target are of different kinds")
    groups = array(described, "subgroups", len(things) if things[0].kind == "subgroup" else 0)
    known = [
        Known(space, thing.permutations(space), each) for thing, each in zip(things, groups, strict=False)
    ]
    return [*map(Side, things, known)] or [*map(Side, things)]


def read_permutations(space: Space, strings: Any) -> list[Perm]:
    """Permutations in the evidence."""
    listed = [read_cycles(string, "a symmetry") for string in array(strings, "symmetries")]
    in_play = all(x in space.numbers for cycles in listed for cycle in cycles for x in cycle)
    require(in_play, "a symmetry moves a point that is not in play")
    space.ledger.spend(len(listed) * space.scan)
    space.ledger.hold(len(listed) * space.cost)
    return [*map(space.permutation, listed)]


def symmetries(
    groups: list[Known], side: Side, generators: Sequence[Perm], lines: Any
) -> list[dict[int, int]]:
    """Members of the groups that preserve the object, and a program's products of them, where they move."""
    space = groups[0].space
    for element in generators:
        for group in groups:
            group.require_member(element)
        require(side.goes_to(space, side, element), "a symmetry does not preserve the object")
    found = []
    for element in Program(space, generators, lines).elements:
        found.append({x: element[x] for x in space.moved(element)})
        space.ledger.hold(4 * len(found[-1]))
    return found


def listed_orbit(setting: Setting, thing: Object) -> list[Object]:
    """The images of an object under G."""
    require(thing.kind != "subgroup", "the conjugates of a subgroup cannot be listed")
    orbit, seen, size = [thing], {thing}, sum(len(item) + 4 for part in thing.parts for item in (part, *part))
    for each in orbit:  # the list grows as it is read
        for generator in setting.generators:
            if (image := each.image(setting.space, generator)) not in seen:
                setting.space.ledger.hold(8 * size + 32)
                seen.add(image)
                orbit.append(image)
    return orbit


def whole_group(groups: list[Known], side: Side, answer: Sequence[Perm], lines: Any, plan: Any) -> str:
    """The answer generates all the members of the groups that preserve the object. Gives their number."""
    space = groups[0].space
    with space.ledger.step("search lemma", answer=answer) as shown:
        known, search = symmetries(groups, side, answer, lines), Search(space, groups, side, plan)
        shown.update(search=search, lengths=search.orbit_lengths(known))
    return decimal_product(shown["lengths"])


def check_symmetries(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The answer generates the whole stabiliser of the object: by search, or since its index is the
    length of the object's orbit."""
    value, answer, order = own_fields(claim, "object answer order")
    strings, points = named_in([value])
    setting = Setting(claim, ledger, array(answer, "the answer") + strings, points)
    space, generators = setting.space, setting.others[: len(answer)]
    if choice(evidence, "by", ["search", "orbit"], "the evidence") == "search":
        _, group, subgroups, lines, plan = fields(
            evidence, "by group subgroups program search", "the evidence"
        )
        groups = [Known(space, setting.generators, group)]
        found = whole_group(groups, read_sides(space, [value], subgroups)[0], generators, lines, plan)
    else:
        _, group, generated = fields(evidence, "by group generated", "the evidence")
        whole, own = Known(space, setting.generators, group), Known(space, generators, generated)
        with ledger.step("listed orbit", answer=generators, group=whole) as shown:
            shown["orbit"] = orbit = listed_orbit(setting, read_object(space, value))
            symmetries([whole], Side(orbit[0]), generators, [])
            require(
                own.sized.order * len(orbit) == whole.sized.order, "the answer generates too small a group"
            )
        found = decimal_product(own.group.factors())
    require(text(order, "the order") == found, f"the group has order {brief(found)}")
    return f"the symmetries of {named(value)} in {setting.text} are {listed(answer)}, of order {order}"


def check_transporter(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The answer is a member of G that takes the object to the target; or is null, and none does."""
    value, goal, answer = own_fields(claim, "object target answer")
    strings, points = named_in([value, goal])
    setting = Setting(claim, ledger, [*strings, "()" if answer is None else answer], points)
    space, element = setting.space, setting.others[-1]
    if answer is not None:
        member, subgroups = fields(evidence, "member subgroups", "the evidence")
        check_members(space, setting.generators, [element], member)
        source, target = read_sides(space, [value, goal], subgroups)
        with ledger.step("evaluation", element=element, source=source, target=target):
            require(
                source.goes_to(space, target, element), "the answer does not take the object to the target"
            )
        return f"{brief(answer)} in {setting.text} takes {named(value)} to {named(goal)}"
    if choice(evidence, "by", ["search", "orbit"], "the evidence") == "search":
        keys = "by group subgroups symmetries program search"
        _, group, subgroups, known, lines, plan = fields(evidence, keys, "the evidence")
        groups = [Known(space, setting.generators, group)]
        source, target = read_sides(space, [value, goal], subgroups)
        with ledger.step("search lemma", target=target, answer=read_permutations(space, known)) as shown:
            shown["search"] = search = Search(space, groups, source, plan)
            search.separate(target, symmetries(groups, target, shown["answer"], lines))
    else:
        fields(evidence, "by", "the evidence")
        source, target = read_sides(space, [value, goal], [])
        with ledger.step("listed orbit", target=target) as shown:
            shown["orbit"] = listed_orbit(setting, source.thing)
            require(target.thing not in shown["orbit"], "the target is in the object's orbit")
    return f"no member of {setting.text} takes {named(value)} to {named(goal)}"


def check_intersection(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The answer generates the group of the permutations that lie in both groups."""
    other, answer, order = own_fields(claim, "other answer order")
    setting = Setting(claim, ledger, array(answer, "the answer") + array(other, "other"))
    first, second, lines, plan = fields(evidence, "group other program search", "the evidence")
    space, count = setting.space, len(answer)
    groups = [Known(space, setting.generators, first), Known(space, setting.others[count:], second)]
    found = whole_group(groups, NOTHING, setting.others[:count], lines, plan)
    require(text(order, "the order") == found, f"the group has order {brief(found)}")
    return f"{setting.text} meets {listed(other)} in {listed(answer)}, of order {order}"


def check_classes(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """Members of G, no two of them conjugate, stand for all the classes if their classes' sizes add up
    to |G|. Conjugates have centralisers of one order, and one cycle type on each orbit of G."""
    answer, sizes = own_fields(claim, "answer sizes")
    setting = Setting(claim, ledger, array(answer, "the answer"))
    space, (described, searches) = setting.space, fields(evidence, "group classes", "the evidence")
    groups, total = [Known(space, setting.generators, described)], 0
    order, orbit_of = groups[0].sized.order, {}
    for number, orbit in enumerate(orbits(space, setting.generators)):
        orbit_of.update(dict.fromkeys(orbit, number))
    alike: dict[Any, list[tuple[int, Side, list[dict[int, int]]]]] = {}
    rows = zip(array(sizes, "sizes", len(answer)), array(searches, "classes", len(answer)), strict=True)
    for position, (size, row) in enumerate(rows):
        known, lines, plan = fields(row, "symmetries program search", "a class")
        element, side = setting.others[position], Side(read_object(space, {"element": answer[position]}))
        with at(f"class {position}"), ledger.step("search lemma") as shown:
            generators = [element, *read_permutations(space, known)]  # so it is checked to be a member
            centraliser, search = (
                symmetries(groups, side, generators, lines),
                Search(space, groups, side, plan),
            )
            lengths = search.orbit_lengths(centraliser)
            count = order // prod(lengths)
            require(text(size, "a size") == decimal_product([count]), "the class has another size")
            kind = count, frozenset(Counter((orbit_of[c[0]], len(c)) for c in cycles_of(element)).items())
            for earlier, target, its in alike.setdefault(kind, []):
                with at(f"against class {earlier}"):
                    ledger.note("against", position=earlier)
                    search.separate(target, its)
            alike[kind].append((position, side, centraliser))
            shown.update(search=search, answer=generators, lengths=lengths, size=count)
        total += count
    with ledger.step("class equation"):
        require(total == order, "the classes do not fill the group")
    return f"{setting.text} has {len(answer)} conjugacy classes, of sizes {brief(', '.join(sizes))}"


def listed(generators: list[str]) -> str:
    """A group, for a verdict."""
    return f"<{brief(', '.join(generators) or '()')}>"


def named(value: Any) -> str:
    """An object, for a verdict."""
    ((kind, content),) = value.items()
    return f"the {kind}{' graph' * (kind == 'coloured')} " + brief(str(content).replace("'", ""))
