"""Simple groups and composition series."""

from collections.abc import Sequence
from itertools import chain, pairwise

from certify.groups.permutation import Group, Permutation
from certify.queries.envelope import Json, about
from certify.queries.stabilisers import in_decimal
from certify.queries.subgroups.facts import conjugates, counted, in_doubt, inside, outside, strings
from certify.queries.subgroups.homomorphisms import kernel_facts
from certify.queries.subgroups.normal import built
from certify.queries.subgroups.orders import mutual
from certify.queries.subgroups.transitivity import primitivity
from certify.subgroups.closures import normal_closure
from certify.subgroups.composition import Factor, composition_factors, decide_simplicity
from certify.subgroups.homomorphisms import Homomorphism
from certify.subgroups.primitivity import has_prime_degree
from certify.subgroups.simplicity import Simple
from certify.subgroups.subgroup import Subgroup
from certify.support.attempt import Attempt


def simple(group: Group, attempt: Attempt) -> Json:
    """A certificate that the group is simple, or is not."""
    whole = Subgroup(group.generators, attempt)
    if not whole.domain.size:
        return about(group, "simple", {}, answer=False)
    found = decide_simplicity(whole)
    if not isinstance(found, Simple):
        evidence = {
            "normal": strings(found.generators),
            "inside": inside(whole, found.generators),
            "closed": inside(found, conjugates(found.generators, group.generators)),
            "outside": outside(found, group.generators),
        }
        return about(group, "simple", evidence, answer=False)
    reason = simple_quotient(whole, [], found, found.group.generators)
    needs_order = reason["by"] != "closures" or not has_prime_degree(whole)
    return about(
        group, "simple", {"group": counted(whole) if needs_order else None, "reason": reason}, answer=True
    )


def simple_quotient(
    upper: Subgroup,
    lower: Sequence[Permutation],
    found: Simple | None,
    images: Sequence[Permutation],
    points: Sequence[int] = (),
) -> Json:
    """That a quotient is simple. Unless its order is prime, `images` map it onto the group of `found`."""
    if found is None or found.group.order == found.group.domain.size:
        return {"by": "prime"}
    if not lower and tuple(images) == upper.generators:
        return simple_reason(upper, found)
    mapping = Homomorphism(upper, images, points)
    if tuple(images) == found.group.generators:
        mapping.image = found.group
    facts = kernel_facts(mapping, lower)
    return {"by": "image", "images": strings(images), **facts, "reason": simple_reason(mapping.image, found)}


def simple_reason(group: Subgroup, found: Simple) -> Json:
    """That a primitive group is simple. `found` may be about other generators of it."""
    if not found.closures:
        return {"by": "alternating"}
    same = group.generators == found.group.generators
    closures = [closure if same else normal_closure(group, [z]) for z, closure in found.closures.items()]
    return {
        "by": "closures",
        "primitive": primitivity(group)[1],
        "prime": found.prime,
        "elements": strings(found.closures),
        "further": strings(found.further),
        "inside": inside(group, [*found.closures, *found.further]),
        "closures": [built(closure, group.generators) for closure in closures],
    }


def composition(group: Group, attempt: Attempt) -> Json:
    """A certificate for a composition series. Each term has the generators of the next, and then its own."""
    whole = Subgroup(group.generators, attempt)
    factors = composition_factors(whole)
    terms, images = [whole.generated([])], []
    for factor in factors:
        own = factor.simple.group.generators if factor.simple else factor.generators
        pairs = dict.fromkeys(terms[-1].generators, Permutation())
        pairs |= {g: image for g, image in zip(factor.generators, own, strict=True) if image.cycles}
        generators = tuple(pairs)
        images.append(list(pairs.values()))
        terms.append(whole if generators == whole.generators else Subgroup(generators, attempt))
    if factors and not factors[-1].simple and any(each.simple for each in factors):
        terms[-1] = whole
    return series_certificate(group, whole, terms[::-1], factors[::-1], images[::-1])


def series_certificate(
    group: Group,
    whole: Subgroup,
    terms: list[Subgroup],
    factors: list[Factor],
    images: list[list[Permutation]],
) -> Json:
    """A certificate for these terms, from the whole group down. `images` are those of each term's
    generators in its factor's simple group."""
    count = len(factors)  # of the factors above the run at the bottom, which normal steps prove
    while count and not whole.attempt.elementary and not factors[count - 1].simple:
        if terms[count - 1].generators[:-1] != terms[count].generators:
            break
        count -= 1
    described, points = [], whole.domain.points[-1:]
    for i, (term, below) in enumerate(pairwise(terms[: count + 1])):
        above = in_doubt(term, terms[i - 1].generators if i else [])
        described.append(counted(term, chain(below.generators, conjugates(term.generators, above))))
    evidence = {
        "inside": mutual(whole, terms[0]),
        "terms": described,
        "reasons": [
            simple_quotient(terms[i], terms[i + 1].generators, factors[i].simple, images[i], points)
            for i in range(count)
        ],
        "base": terms[count].structure.base(),
    }
    orders = [in_decimal([factor.order]) for factor in factors]
    return about(
        group, "composition", evidence, answer=[strings(term.generators) for term in terms], factors=orders
    )
