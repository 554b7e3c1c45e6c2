"""Write the corpus: expected answers from GAP, enumeration or the papers, and permcert's certificates.

python -m tests.corpus.build DIR [--only START]
"""

import argparse
from itertools import groupby, product
from pathlib import Path

import certify
from certify.api.coxeter import coxeter
from certify.corpus.cases import Case, lasting
from certify.corpus.judging import check_case, fresh_certificate, rejection_of
from certify.support.files import write_atomically
from tests.corpus import problems, puzzles, searches, subgroups
from tests.helpers.forging import all_forgeries, changed
from tests.helpers.rules import RULES, order_by
from tests.proofs.cases import reasons, wreaths
from tests.proofs.cases import rules as handmade
from tests.soundness import enumeration, history
from tests.soundness.gap import started
from tests.soundness.oracle import is_true


def by_enumeration(question):
    """The fields that answer a question which GAP is not asked."""
    if question["query"] == "coxeter":
        return {"answer": enumeration.coxeter_answer(question)}
    if question["query"] == "tree":
        return {"answer": enumeration.a_tree(question)}
    word = enumeration.shortest_word(question)
    length = None if word is None else enumeration.length_of(question, word)
    return {"answer": word, "length": length, "shortest": question["shortest"] and word is not None}


def expected(gap, question):
    """The question with its answer, and where that comes from."""
    if "answer" in question:
        return question, "answer written out, and confirmed by enumeration or GAP"
    if question["query"] in ("coxeter", "tree", "word"):
        return question | by_enumeration(question), "answer by enumeration"
    gap.take(question["generators"])
    return question | {"answer": gap.answer(question)}, f"answer from GAP {gap.version()}"


def genuine(gap, name, question, origin, certificate=None):
    claim, source = expected(gap, question)
    certificate = certificate or fresh_certificate(claim)
    if "answer" in question:
        confirm(gap, certificate["claim"])
    return Case(name, f"{origin}; {source}", claim, certificate)


def confirm(gap, claim):
    """An answer that is written in problems.py must be true by enumeration, or else by GAP."""
    try:
        assert is_true(claim), claim
    except enumeration.TooLarge:
        gap.take(claim["generators"])
        assert gap.confirms(claim), claim


def solved(gap, listed):
    return (genuine(gap, *problem) for problem in listed)


def written_out(gap, cases):
    for case in cases:
        certificate = case.certificate()
        question = {key: value for key, value in certificate["claim"].items() if key != "answer"}
        yield genuine(gap, f"{question['query']}-{case.name}", question, "evidence written out", certificate)


def by_each_rule(gap):
    """Small certificates for the rules that the solver keeps for large groups."""
    for (name, generators), rule in product(problems.SMALL.items(), RULES):
        if name != "trivial" and (certificate := order_by(rule, generators)):
            question = problems.about("order", generators)
            yield genuine(
                gap, f"{name}-by-{rule}", question, f"a small group, by the rule {rule}", certificate
            )
    yield from written_out(gap, handmade.cases())
    for name, word in [("braid", [2, 1, 2]), ("longest", [3, 2, 1, 3, 2, 3]), ("far", [3, 1, 3, 2])]:
        certificate = coxeter(word, degree=4, derivation=True).certificate
        question = {"query": "coxeter", "degree": 4, "word": word}
        yield genuine(gap, f"derivation-{name}", question, "a word in adjacent transpositions", certificate)
    question = problems.learnt(problems.PAPER[:3], "open")
    certificate = certify.learn(question["equations"], states=3, complete=True).certificate
    yield genuine(gap, "open-with-a-solution", question, problems.FIAT, certificate)


def faults(gap):
    """For each fault, the right answer, and a forgery that offers its evidence for the wrong one."""
    for name, question, wrong, origin in problems.faults():
        yield (case := genuine(gap, name, question, origin))
        forgery = changed(case.certificate, "claim.answer", wrong)
        if question["query"] == "word":
            forgery["claim"]["length"], forgery["evidence"] = enumeration.length_of(question, wrong), {}
        assert not is_true(forgery["claim"])
        yield Case(f"{name}-forged", origin, forgery=forgery, reason=lasting(rejection_of(forgery)))


def forged(forgeries, origin):
    """Each with its whole rejection, as `certify corpus add` stores one. That keeps the wording frozen."""
    for name, certificate, reason in forgeries:
        rejection = rejection_of(certificate)
        assert reason in rejection, name
        yield Case(name, origin, forgery=certificate, reason=lasting(rejection))


def files(gap):
    """The name of each file, and its cases."""

    def is_member(generators, element):
        return enumeration.permutation(element) in enumeration.group(generators)

    yield "papers/examples", solved(gap, problems.paper_examples())
    for degree, count in product((5, 8), (2, 4)):
        yield f"papers/evaluation/{count}-of-sym{degree}", solved(gap, problems.evaluation(count, degree))
    for name in problems.NAMED_RUNS:
        yield f"papers/runs/{name}", solved(gap, problems.named_run(name, is_member))
    yield "small-groups", solved(gap, problems.small_groups())
    yield "large-groups", solved(gap, problems.large_groups())
    yield "other-queries", solved(gap, problems.other_queries())
    yield "rules", by_each_rule(gap)
    yield "wreaths", written_out(gap, wreaths.cases())
    yield "reasons", written_out(gap, reasons.cases())
    yield "faults", faults(gap)
    yield "search", searches.cases()
    yield "subgroups", subgroups.cases()
    yield from puzzles.files()
    for family, listed in groupby(all_forgeries(), lambda pair: pair[0]):
        yield f"forgeries/{family}", forged((each for _, each in listed), f"tests/forgeries/{family}.py")
    yield "forgeries/history", forged(history.forgeries(), "a kind of fault that other checkers have had")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, metavar="DIR")
    parser.add_argument("--only", default="", metavar="START", help="the files whose names begin so")
    options = parser.parse_args()
    with started() as gap:
        for name, listed in files(gap):
            if not name.startswith(options.only):
                continue
            for case in (cases := list(listed)):
                check_case(case, again=False)
            path = options.folder / f"{name}.jsonl"
            path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(path, "".join(case.line() for case in cases))
            print(path, len(cases), flush=True)


if __name__ == "__main__":
    main()
