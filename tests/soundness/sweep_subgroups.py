"""The queries from `orbits` to `composition` on GAP's transitive and primitive groups, with GAP as the judge.

python -m tests.soundness.sweep_subgroups [--every N] [--start K]
"""

import json
from contextlib import nullcontext

import certify
from tests.helpers.rules import wreath_steps_on_small_groups
from tests.soundness import sweep
from tests.soundness.arithmetics import same_outcome
from tests.soundness.gap import listed
from tests.soundness.samples import answered

PRELUDE = r"""
G := fail;; g := fail;; P := fail;;
Parts := parts -> Set(parts, part -> List(Set(part), x -> x + 0));;
Same := function(H, generators) return Within(H, generators) and Size(Known(generators)) = Size(H); end;;
Map := images -> GroupHomomorphismByImages(G, Group(images, ()), g, images);;
Signs := function() return List(g, x -> (1,2) ^ ((1 - SignPerm(x)) / 2)); end;;
Smaller := function()
  if IsPrimitive(G) then return Signs(); fi;
  return List(g, x -> Permutation(x, Blocks(G, P), OnSets));
end;;
IsSeries := function(terms)
  if Length(P) > 4 and 2 * Size(G) >= Factorial(Length(P)) then  # CompositionSeries takes minutes on these
    return ForAll(terms, T -> Within(G, GeneratorsOfGroup(T)))
      and List(terms, Size) = Reversed(Set([1, Factorial(Length(P)) / 2, Size(G)]));
  fi;
  return terms[1] = G and Length(terms) = Length(CompositionSeries(G)) and ForAll([2 .. Length(terms)],
    i -> Index(terms[i - 1], terms[i]) > 1 and IsNormal(terms[i - 1], terms[i]));
end;;
"""


def questions(gap):
    """Questions about `G`, chosen so that both answers occur, and about an intransitive subgroup."""
    points = gap.value("Shuffle(ShallowCopy(P)){[1, 2]}")
    member, other = gap.value("Texts([Random(G), Random(G)])")
    power = gap.value(f"Texts([{member} ^ (Order({member}) / Factors(Order({member}))[1])])")
    fixing = gap.value(f"Texts(Concatenation([()], GeneratorsOfGroup(Stabilizer(G, {points[0]}))))")
    images, strange = gap.value("[Texts(Smaller()), Texts(List(g, x -> Random(SymmetricGroup(3))))]")
    inside, stranger = gap.value(f"Texts([Random(Group({listed(images)})), Random(SymmetricGroup(4))])")
    plain = ("orbits", "transitivity", "primitive", "cyclic", "perfect", "simple", "derived", "composition")
    yield from ({"query": query} for query in plain)
    yield {"query": "blocks", "points": points}
    yield {"query": "equal", "other": [member, other]}
    yield {"query": "index", "subgroup": [member, *fixing[:2]]}
    if gap.value("Length(P) > 30 and 2 * Size(G) >= Factorial(Length(P))"):
        return  # GAP can take minutes over the rest
    yield {"query": "normal-closure", "subgroup": power}
    yield from (
        {"query": "sylow", "prime": prime}
        for prime in gap.value("Filtered(Set(Factors(Size(G))), p -> p < 8)")
    )
    yield from ({"query": "homomorphism", "images": each} for each in (images, strange))
    yield {"query": "kernel", "images": images}
    yield from ({"query": "preimage", "images": images, "element": each} for each in (inside, stranger))
    if gap.value("Length(P) <= 30"):
        yield {"query": "action", "object": {"set": points}}
        yield {"query": "action", "subgroup": fixing}
    gap.take(fixing)
    gap.run("P := MovedPoints(G);;")
    yield from ({"query": query, "generators": fixing} for query in plain)


def condition(claim):
    """What GAP must find true of `G`."""
    query, answer = claim["query"], claim["answer"]
    given = {key: listed(claim[key]) for key in ("subgroup", "other", "images") if key in claim}
    truth = json.dumps(answer)
    if query in ("derived", "normal-closure", "kernel"):
        right = {
            "derived": "Derived(G)",
            "normal-closure": f"NormalClosure(G, Group({given.get('subgroup')}))",
            "kernel": f"Kernel(Map({given.get('images')}))",
        }[query]
        return f"ForAll([{right}], H -> Same(H, {listed(answer)}) and Size(H) = {claim['order']})"
    if query == "sylow":
        order = claim["order"]
        largest = f"{claim['prime']} ^ PValuation(Size(G), {claim['prime']}) = {order}"
        return f"Within(G, {listed(answer)}) and Size(Group({listed(answer)}, ())) = {order} and {largest}"
    if query == "preimage" and answer is None:
        return f"not {claim['element']} in Group({given['images']})"
    if query == "preimage":
        return f"{answer} in G and Image(Map({given['images']}), {answer}) = {claim['element']}"
    if query == "composition":
        terms = listed(f"Known({listed(term)})" for term in answer)
        orders = f"List([2 .. Length(T)], i -> Size(T[i - 1]) / Size(T[i])) = {listed(claim['factors'])}"
        return f"ForAll([{terms}], T -> IsSeries(T) and {orders})"
    if query == "action" and "object" in claim:
        items, start, act = (
            [each["set"] for each in answer["numbering"]],
            sorted(claim["object"]["set"]),
            "OnSets",
        )
    elif query == "action":
        start, act = f"RightCoset(Group({given['subgroup']}), ())", "OnRight"
        items = f"List({listed(answer['numbering'])}, r -> {start} * r)"
    if query == "action":
        moves = f"List(g, x -> Permutation(x, L, {act})) = {listed(answer['images'])}"
        return (
            f"ForAll([{items}], L -> Length(L) = OrbitLength(G, {start}, {act}) and {start} in L and {moves})"
        )
    return {
        "orbits": f"Parts(Orbits(G)) = {truth}",
        "blocks": f"Parts(Blocks(G, P, {claim.get('points')})) = {truth}",
        "transitivity": f"Transitivity(G) = {truth}",
        "primitive": f"IsPrimitive(G) = {truth}",
        "cyclic": f"IsCyclic(G) = {truth}",
        "perfect": f"(Size(Derived(G)) = Size(G)) = {truth}",
        "simple": f"IsSimpleGroup(G) = {truth}",
        "equal": f"Same(G, {given.get('other')}) = {truth}",
        "index": f"String(Size(G) / Size(Known({given.get('subgroup')}))) = {truth}",
        "homomorphism": f"(Map({given.get('images')}) <> fail) = {truth}",
    }[query]


def findings(gap, name, degree, seed, _=None):
    """For each question about one group, the question and how it ended: agreed, DISAGREED or no answer."""
    gap.run(PRELUDE)
    generators = sweep.relabelled(gap, name, degree, seed)
    for question in questions(gap):
        try:
            with wreath_steps_on_small_groups() if seed % 2 else nullcontext():
                _, claim, _, lemmas = same_outcome(answered({"generators": generators} | question))
        except (certify.LimitError, certify.Rejected) as error:
            yield question, f"no answer ({error})"
        else:
            sweep.USED.update(lemmas)
            yield question, "agreed" if gap.value(condition(claim | question)) else "DISAGREED"


if __name__ == "__main__":
    sweep.main(findings)
