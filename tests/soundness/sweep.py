"""Every group query on GAP's transitive and primitive groups, relabelled, with GAP as the judge.
Each certificate is checked in both arithmetics, and for every other group the solver seeks wreath steps.

python -m tests.soundness.sweep [--every N] [--start K] [--word-digits D]
"""

import argparse
import sys
from collections import Counter
from contextlib import nullcontext
from unittest.mock import patch

import certify
from tests.helpers.rules import wreath_steps_on_small_groups
from tests.soundness.arithmetics import same_outcome
from tests.soundness.gap import started

DEGREES = {"Transitive": range(2, 16), "Primitive": range(2, 101)}
ARGUMENTS = ("element", "subgroup", "point", "points")
USED = Counter()  # the certificates that cite each lemma


def library(gap):
    """The name in GAP of each group, and its degree."""
    for kind, degrees in DEGREES.items():
        for degree in degrees:
            for number in range(1, gap.value(f"Nr{kind}Groups({degree})") + 1):
                yield f"{kind}Group({degree},{number})", degree


def relabelled(gap, name, degree, seed):
    """Make `G` a copy of the group on a random half of twice as many points, and give its generators."""
    gap.run(
        f"Reset(GlobalMersenneTwister, {seed});; L := {name};; r := Random(SymmetricGroup({2 * degree}));;"
        f"g := List(GeneratorsOfGroup(L), x -> x ^ r);; G := Known(g);; SetSize(G, Size(L));;"
        "P := List(MovedPoints(G), x -> x + 0);;"
    )
    return gap.value("Texts(g)")


def questions(gap):
    """Questions about `G`, chosen so that both answers occur."""
    point, other = gap.value("Shuffle(ShallowCopy(P)){[1, 2]}")
    member, stranger, even = gap.value(
        "Texts([Random(G), Random(SymmetricGroup(P)), Random(AlternatingGroup(P))])"
    )
    near = gap.value("Texts([Random(G) * CycleFromList(P{[1 .. Minimum(3, Length(P))]})])")[0]
    derived = gap.value("Texts(Concatenation([()], GeneratorsOfGroup(Derived(G))))")
    fixing = gap.value(f"Texts(Concatenation([()], GeneratorsOfGroup(Stabilizer(G, {point}))))")
    yield from ({"query": query} for query in ("order", "base", "abelian", "nilpotent", "solvable"))
    yield from ({"query": query, "point": point} for query in ("orbit", "tree"))
    yield from ({"query": "stabiliser", "points": points} for points in ([point], [other, point]))
    yield from ({"query": "member", "element": each} for each in (member, stranger, even, near))
    yield from ({"query": "subgroup", "subgroup": each} for each in (fixing, [member, near]))
    yield from ({"query": "normal", "subgroup": each} for each in (derived, [member], [even]))
    yield from ({"query": "word", "element": each} for each in (member, near))


def solved(generators, question):
    """The claim that permcert verifies, in both arithmetics."""
    arguments = [question[key] for key in ARGUMENTS if key in question]
    options = {"effort": 1} if question["query"] == "word" else {}
    result = getattr(certify, question["query"])(generators, *arguments, **options)
    _, claim, _, lemmas = same_outcome(result.certificate)
    USED.update(lemmas)
    return claim


def findings(gap, name, degree, seed, word_digits=None):
    """For each question about one group, the question and how it ended: agreed, DISAGREED or no answer."""
    generators = relabelled(gap, name, degree, seed)
    wordless = word_digits is not None and len(gap.answer({"query": "order"})) > word_digits
    for question in list(questions(gap)):
        if wordless and question["query"] == "word":
            continue
        try:
            with (
                patch("certify.queries.membership.flat_word", lambda *_: None) if wordless else nullcontext(),
                wreath_steps_on_small_groups() if seed % 2 else nullcontext(),
            ):
                claim = solved(generators, question) | question
        except (certify.LimitError, certify.Rejected) as error:
            yield question, f"no answer ({error})"
        else:
            yield question, "agreed" if gap.confirms(claim) else "DISAGREED"


def main(findings=findings):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=1, help="take one group in so many")
    parser.add_argument("--start", type=int, default=0, help="the position of the first")
    parser.add_argument("--word-digits", type=int, help="seek no flat word if the order has more digits")
    options, counts = parser.parse_args(), Counter()
    with started() as gap:
        for seed, (name, degree) in list(enumerate(library(gap)))[options.start :: options.every]:
            print(seed, name, file=sys.stderr, flush=True)
            counts[f"{name.partition('Group')[0].lower()} groups"] += 1
            for question, finding in findings(gap, name, degree, seed, options.word_digits):
                counts[finding.partition(" (")[0]] += 1
                if finding != "agreed":
                    print(name, question, finding, gap.value("Texts(g)"), flush=True)
    print(dict(counts), dict(USED))
    sys.exit(any(counts[each] for each in ("DISAGREED", "no answer")))


if __name__ == "__main__":
    main()
