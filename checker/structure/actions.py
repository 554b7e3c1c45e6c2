"""The action on the orbit of an object, or on cosets. docs/spec/rules-actions.md has the proofs."""

from typing import Any

from ..ledger import Ledger
from ..permutations.arithmetic import Perm
from ..permutations.claims import Setting, own_fields
from ..permutations.space import Space
from ..reading import array, brief, fields, require
from ..search.objects import named_in, read_object
from .facts import Perms, angled, listed_elements, order_of, quotient, read_permutations
from .normal_subgroups import conjugates


def read_images(setting: Setting, images: Any, count: int) -> tuple[Space, list[Perm]]:
    """An image for each generator, on the numbers from 1 to `count`."""
    numbers = Space(map(str, range(1, count + 1)), setting.space.ledger)
    return numbers, read_permutations(numbers, array(images, "images", len(setting.generators)), "images")


def value_of(space: Space, written: Any) -> Any:
    """An object, as a value that is equal just for equal objects. That of a subgroup is its elements."""
    if "subgroup" in written:
        return frozenset(listed_elements(space, read_permutations(space, written["subgroup"], "a subgroup")))
    return read_object(space, written)


def image_of(space: Space, value: Any, generator: Perm) -> Any:
    """The image of such a value."""
    if type(value) is frozenset:
        return frozenset(conjugates(space, list(value), [generator]))
    return value.image(space, generator)


def check_orbit_action(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """Distinct objects that the generators permute transitively are the orbit of each of them."""
    start, answer = own_fields(claim, "object answer")
    images, numbering = fields(answer, "images numbering", "the answer")
    fields(evidence, "", "the evidence")
    strings, points = named_in([start, *array(numbering, "numbering")])
    setting = Setting(claim, ledger, strings, points)
    space, (numbers, moves) = setting.space, read_images(setting, images, len(numbering))
    orbit = [value_of(space, each) for each in numbering]
    with ledger.step("action on an orbit", numbers=numbers, images=moves) as shown:
        require(len(set(orbit)) == len(orbit), "the numbering repeats an object")
        require((first := value_of(space, start)) in orbit, "the numbering lacks the object")
        require(len(numbers.orbit(moves, 0)) == len(orbit), "the images are not transitive")
        for generator, move in zip(setting.generators, moves, strict=True):
            moved = (image_of(space, each, generator) == orbit[move[i]] for i, each in enumerate(orbit))
            require(all(moved), "a generator does not move the objects as its image moves their numbers")
        shown["start"] = orbit.index(first)
    return (
        f"{setting.text} acts on the orbit of {brief(str(start))} as {angled(images)}, in the given numbering"
    )


def coset_products(space: Space, generators: Perms, moves: Perms, leaders: Perms) -> list[Perm]:
    """Each r g s^-1, where the image of g takes the number of r to that of s."""
    space.ledger.hold(len(generators) * len(leaders) * space.cost)
    pairs = zip(generators, moves, strict=True)
    return [
        space.product(r, g, space.inverse(leaders[move[i]]))
        for g, move in pairs
        for i, r in enumerate(leaders)
    ]


def check_coset_action(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """Cosets H r that the generators permute are all the cosets; and distinct, if there are |G : H|."""
    subgroup, answer = own_fields(claim, "subgroup answer")
    images, numbering = fields(answer, "images numbering", "the answer")
    whole, part = fields(evidence, "group subgroup", "the evidence")
    setting = Setting(claim, ledger, array(subgroup, "subgroup") + array(numbering, "numbering"))
    space, (numbers, moves) = setting.space, read_images(setting, images, len(numbering))
    inner, leaders = setting.others[: len(subgroup)], setting.others[len(subgroup) :]
    products = coset_products(space, setting.generators, moves, leaders)
    with ledger.step("action on cosets", numbers=numbers, images=moves, products=products):
        order = order_of(space, setting.generators, whole, setting.others)
        count = quotient(order, order_of(space, inner, part, products))
        require(str(len(leaders)) == count, f"there are {brief(count)} cosets")
    acting = f"{setting.text} acts on the right cosets of {angled(subgroup)}"
    return f"{acting} as {angled(images)}, in the given numbering"


def check_action(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The answer numbers an orbit or the cosets, and gives the generators' action on the numbers."""
    return (check_coset_action if "subgroup" in claim else check_orbit_action)(claim, evidence, ledger)
