"""Homomorphisms between permutation groups."""

from collections.abc import Callable
from functools import partial
from typing import Any

from certify.audit.gap.functions.asking import Asker, gap
from certify.audit.gap.functions.constructors import mapping
from certify.audit.gap.functions.groups import is_in
from certify.audit.gap.functions.values import (
    FAIL,
    Abstract,
    Choice,
    Coset,
    Map,
    element,
    group_of,
    is_list,
    items,
)
from certify.groups.permutation import Group, Permutation
from certify.notation import read_element
from certify.records.verdicts import OutOfScope, Verdict


def as_map(value: object) -> Map:
    """A mapping whose images are known."""
    if not isinstance(value, Map):
        raise OutOfScope("a value is not a mapping between permutation groups whose images are known")
    return value


@gap("IsGroupHomomorphism")
def is_homomorphism(ask: Asker, value: object) -> bool:
    """The generators must generate the source, and the images keep their relations."""
    map = as_map(value)
    group = Group.of(map.generators)
    if map.generators != map.source.generators and not ask.same(map.source, group):
        return False
    return bool(ask("homomorphism", group, images=map.images))


def homomorphism(ask: Asker, value: object) -> tuple[Group, tuple[Permutation, ...]]:
    """The source and its generators' images. Nothing is right or wrong about a map that is none."""
    if not is_homomorphism(ask, value):
        raise OutOfScope("the mapping is no homomorphism")
    return Group.of(as_map(value).generators), as_map(value).images


@gap("GroupHomomorphismByImages")
def by_images(ask: Asker, source: object, *rest: object) -> Map | None:
    """G, H[[, gens], imgs]. It fails unless the map is a homomorphism."""
    if not 1 <= len(rest) <= 3:
        raise OutOfScope("this form is out of scope")
    range, *lists = rest
    held = [source, range][: 2 - len(lists)]
    if not all(isinstance(group, Group) for group in held):
        raise OutOfScope("the generators that GAP holds for this group are not known")
    map = mapping(ask, source, range, *(group_of(group).generators for group in held), *lists)
    if not (ask.within(map.source, map.generators) and ask.within(group_of(range), map.images)):
        raise OutOfScope("a generator lies outside the source, or an image outside the range")
    return map if is_homomorphism(ask, map) else FAIL


@gap("Kernel KernelOfMultiplicativeGeneralMapping")
def kernel(ask: Asker, map: object) -> Choice:
    """Of a homomorphism."""
    group, images = homomorphism(ask, map)
    return ask.subgroup("kernel", group, images=images)


def image_of(ask: Asker, map: Map, x: Permutation) -> Permutation:
    """The graph of a homomorphism has just one pair over each element, which is its preimage there."""
    shift = max(Group.of(map.generators).support(), default=0)
    pairs = (
        Permutation(g.cycles + shifted(image, shift))
        for g, image in zip(map.generators, map.images, strict=True)
    )
    graph = Group.of(pairs)
    pair = ask("preimage", graph, images=map.generators, element=x).answer
    if pair is None:
        raise OutOfScope("an element lies outside the source")
    return Permutation(shifted(read_element(pair, graph) * x**-1, -shift))


def shifted(permutation: Permutation, shift: int) -> tuple[tuple[int, ...], ...]:
    """The cycles with a number added to each point."""
    return tuple(tuple(x + shift for x in cycle) for cycle in permutation.cycles)


@gap("Image ImageElm ImagesRepresentative ImagesSource")
def image(ask: Asker, map: object, of: object = ...) -> Abstract | Permutation:
    """Of the whole source, a subgroup or an element."""
    _, images = homomorphism(ask, map)
    if isinstance(of, Permutation):
        return image_of(ask, as_map(map), of)
    return Abstract(
        Group.of(images if of is ... else [image_of(ask, as_map(map), g) for g in group_of(of).generators])
    )


@gap("Images ImagesSet")
def images(ask: Asker, map: object, of: object = ...) -> Abstract | Permutation:
    """Of the whole source or a subgroup."""
    return image(ask, map, of if of is ... else group_of(of))


@gap("PreImagesRepresentative")
def any_preimage(ask: Asker, map: object, of: object) -> Choice:
    """Any element with this image, or fail if there is none."""
    group, images = homomorphism(ask, map)
    fields: dict[str, Any] = {"images": images, "element": element(of)}
    return Choice(lambda theirs: ask.judged("preimage", group, **fields, answer=theirs and element(theirs)))


@gap("PreImages PreImagesSet PreImagesElm")
def preimages(ask: Asker, map: object, of: object) -> Abstract | Choice:
    """A coset for an element. For a group, the kernel and preimages of its part in the image."""
    group, images = homomorphism(ask, map)
    normal = group_of(kernel(ask, map))

    def preimage(y: Permutation) -> Permutation | None:
        found = ask("preimage", group, images=images, element=y).answer
        return found and read_element(found, group)

    def judge(theirs: object) -> Verdict:
        x = preimage(element(of))
        if not isinstance(theirs, Coset) and items(theirs):
            raise OutOfScope("the answer is not a coset")
        if x is None or not isinstance(theirs, Coset):
            return ask.verdict(x is None and is_list(theirs), theirs, Coset(normal, x) if x else [])
        return ask.verdict(
            ask.same(normal, theirs.subgroup) and is_in(ask, x, theirs), theirs, Coset(normal, x)
        )

    if isinstance(of, Permutation):
        return Choice(judge)
    inside = ask.group("intersection", Group.of(images), other=group_of(of).generators)
    return Abstract(Group.of([*normal.generators, *(element(preimage(y)) for y in inside.generators)]))


@gap("PreImage PreImageElm")
def only_preimage(ask: Asker, map: object, of: object) -> Abstract | Choice:
    """GAP gives that of an element only for a bijection."""
    return any_preimage(ask, map, of) if isinstance(of, Permutation) else preimages(ask, map, of)


@gap("IsInjective")
def is_injective(ask: Asker, map: object) -> bool:
    """Whether the image is as large as the source."""
    group, images = homomorphism(ask, map)
    return ask.order(Group.of(images)) == ask.order(group)


@gap("IsSurjective")
def is_surjective(ask: Asker, map: object) -> bool:
    """Whether the image is the range."""
    return ask.same(Group.of(homomorphism(ask, map)[1]), group_of(as_map(map).range))


@gap("IsBijective")
def is_bijective(ask: Asker, map: object) -> bool:
    """Both."""
    return is_injective(ask, map) and is_surjective(ask, map)


def any_map(ask: Asker, source: object, holds: Callable[[Map], bool], what: str) -> Choice:
    """Any homomorphism from a group for which something holds."""

    def judge(theirs: object) -> Verdict:
        map = as_map(theirs)
        right = ask.same(group_of(source), map.source) and is_homomorphism(ask, map) and holds(map)
        return ask.verdict(right, map, what, f"this is not {what}")

    return Choice(judge)


@gap("NaturalHomomorphismByNormalSubgroup")
def quotient_map(ask: Asker, group: object, normal: object) -> Choice:
    """Onto any copy of the quotient."""

    def holds(map: Map) -> bool:
        return ask.same(group_of(kernel(ask, map)), group_of(normal))

    return any_map(ask, group, holds, "a homomorphism with this kernel")


@gap("FactorCosetAction")
def coset_map(ask: Asker, group: object, subgroup: object) -> Choice:
    """A transitive action of the right degree is that on the cosets if the subgroup fixes a point."""
    count = int(ask("index", group_of(group), subgroup=group_of(subgroup).generators))

    def holds(map: Map) -> bool:
        orbit = ask("orbit", whole := Group.of(map.images), point=1).answer
        fixed = set(orbit) - group_of(image(ask, map, subgroup)).support()
        return len(orbit) == count and whole.support() <= set(orbit) and bool(fixed)

    return any_map(ask, group, holds, "the action on the cosets")


@gap("RegularActionHomomorphism SmallerDegreePermutationRepresentation IsomorphismPermGroup")
def embedding(ask: Asker, group: object) -> Choice:
    """That it is injective is all that is judged."""
    return any_map(ask, group, partial(is_injective, ask), "an injective homomorphism")
