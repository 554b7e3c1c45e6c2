"""The text of a Coq proof, and the refusals. Nothing here needs Coq."""

import re

import pytest

import certify
import checker
from certify.proofs.coq import cost, theorem_of, to_coq
from certify.proofs.coq.library import PROVED_IN, files_for, source
from certify.proofs.coq.writing import write_library, write_theorem
from certify.support.errors import InputError, LimitError
from checker import tables
from tests.coq import cases
from tests.helpers.forging import changed
from tests.helpers.groups import M11, TOPSPIN, show


def statement(certificate):
    """Part 4 of the file, up to the proof, on one line."""
    text = to_coq(cases.encoded(certificate))
    return " ".join(text[text.index("4. The theorem *)") + 17 : text.rindex("Proof.")].split())


def symmetric(degree):
    return [show((x, (x + 1) % degree) for x in range(degree)), "(0,1)"]


def test_the_theorem_is_short_and_speaks_of_the_users_permutations():
    assert statement(certify.order("U = (0,1000000000,7)\nR = (0,7)")) == (
        "Definition U : cycles := [[0; 1000000000; 7]]. Definition R : cycles := [[0; 7]]."
        " Definition G := group [U; R]. Theorem claim : has_order G 6."
    )


@pytest.mark.parametrize(
    ("name", "theorem"),
    [
        ("member", "G (perm [[1; 3; 8; 9]; [4; 10; 6; 5]])"),
        ("outside by sifting", "~ G (perm [[1; 2; 3]])"),
        ("subgroup", "subgroup H G"),
        ("no subgroup", "~ subgroup H G"),
        ("orbit", "forall y, orbit G 1 y <-> In y [1; 2; 3; 4; 5; 6; 7; 8; 9; 10; 11]"),
        ("stabiliser", "forall g, H g <-> G g /\\ fixes g [1]"),
        ("base", "is_base G [1; 2; 3; 4]"),
        ("order", "has_order G 7920"),
    ],
)
def test_each_query_states_its_answer(name, theorem):
    text = statement(cases.named_queries()[name])
    assert text.endswith(f"Theorem claim : {theorem}.") and "Checker" not in text and "Evidence" not in text


def test_a_tree_keeps_its_rows_in_order():
    tree = {"orbit": [3, 1, 2], "parent": [2, None, 1], "label": [-2, 0, 1]}
    text = statement(cases.written("tree", ["(1,2)", "(3,2)"], {}, point=1, answer=tree))
    assert text.endswith("schreier_tree [a1; a2] 1 [Child 3 2 (-2); Root 1; Child 2 1 1].")


def test_the_strong_rules_are_replayed_as_they_stand():
    for name, each in cases.strong_rules().items():
        certificate, theorem = getattr(each, "certificate", each), theorem_of(cases.encoded(each))
        assert re.search(rf"\b{name.split()[0]}\s", write_theorem(theorem)), name
        assert (
            theorem.reason["group"] == certificate["evidence"].get("reason", certificate["evidence"])["group"]
        )


def test_a_rule_that_coq_lacks_is_replaced_and_the_claim_is_kept():
    for each in cases.short_reasons():
        certificate, theorem = getattr(each, "certificate", each), theorem_of(cases.encoded(each))
        assert theorem.claim == certificate["claim"] and theorem.evidence != certificate["evidence"]


def test_a_file_holds_only_the_lemmas_that_it_uses():
    def titles(certificate):
        text = to_coq(cases.encoded(certificate))
        return {name for name in files_for(PROVED_IN) if source(name) in text}

    assert titles(certify.orbit(M11, 1)) == {"tables", "elements", "routes", "orbits", "swaps", "orbit"}
    rules = {"schreier", "double_cosets", "normal_step", "jordan", "wreath", "parity", "tree"}
    assert titles(certify.order(M11)) & rules == {"schreier"}
    assert titles(cases.named(["Jordan", "Wreath"])) & rules == {"schreier"}
    assert titles(cases.strong_rules()["Normal order"]) & rules == {"normal_step"}


def test_a_theorem_about_graphs_speaks_of_their_edges():
    path, arcs = {"graph": [[1, 2], [2, 3]]}, {"coloured": {"digraph": [[1, 2]], "cells": [[3]]}}
    s3 = ["(1,2,3)", "(1,2)"]
    assert statement(certify.symmetries(s3, path)) == (
        "Definition vertices : list point := [1; 2; 3]. Definition X := Graph (both_ways [(1,2); (2,3)]) []."
        " Definition H := group [[[1; 3]]]."
        " Theorem claim : (forall g, H g <-> isomorphism vertices X X g) /\\ has_order H 2."
    )
    assert "X := Graph [(1,2)] [[3]]." in statement(certify.symmetries(s3, arcs))
    assert statement(cases.named_graphs()["not isomorphic"]).endswith(
        "forall g, ~ isomorphism vertices X Y g."
    )
    assert "Theorem claim : isomorphism vertices X Y (perm [[" in statement(
        cases.named_graphs()["isomorphic"]
    )


def test_a_search_is_replayed_as_it_stands_and_a_listed_orbit_is_replaced():
    for name, each in cases.named_graphs().items():
        evidence = each.certificate["evidence"]
        assert (theorem_of(cases.encoded(each)).evidence == evidence) == (evidence.get("by") != "orbit")
        assert "listed" not in name or evidence["by"] == "orbit"


@pytest.mark.parametrize(
    ("group", "thing"),
    [(["(1,2,3)"], {"graph": [[1, 2]]}), (["(1,2)"], {"graph": [[2, 3]]}), (["(1,2)"], {"set": [1]})],
)
def test_any_other_search_is_refused(group, thing):
    with pytest.raises(InputError, match="'symmetries' only for graphs .* symmetric group on their vertices"):
        certify.symmetries(group, thing).proof("coq")


def test_the_export_knows_each_rule_of_a_group():
    """A new one needs its lemma in Coq, or a replacement in solving.py."""
    assert {*tables.STEPS} == {"schreier", "double-coset", "block-double-coset", "normal"}
    assert {*tables.REDUCTIONS} == {"jordan", "wreath"}


def test_a_long_order_keeps_its_digits():
    result = certify.order(symmetric(260))
    parts = re.findall(r"\d+", statement(result).split("digits)")[1])
    assert "".join(parts[:-1]) == result.certificate["claim"]["answer"] and set(map(len, parts[1:-1])) == {90}


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-o", "a.v", "--library", "my-library.v"], "Coq cannot require my-library.v"),
        (["-o", "a.html", "--library", "Permcert.v"], "only with a Coq proof"),
        (["-o", "a.v", "--library", "Permcert.v", "--fragment"], "not with --fragment"),
        (["-o", "Permcert.v", "--library", "./Permcert.v"], "would overwrite another"),
        (["-o", "a.v", "--library", "Mine.v"], "Mine.v is not permcert's library"),
    ],
)
def test_a_library_that_cannot_serve_is_refused(cli, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    certify.order(M11).save("order.json")
    (tmp_path / "Mine.v").write_text("Definition mine := 1.")
    status, _, error = cli("prove", "order.json", *arguments)
    assert status == 2 and cause in " ".join(error.split())
    assert {each.name for each in tmp_path.iterdir()} == {"order.json", "Mine.v"}
    assert (tmp_path / "Mine.v").read_text() == "Definition mine := 1."


def test_the_library_of_another_release_is_replaced(cli, tmp_path):
    certify.order(M11).save(tmp_path / "order.json")
    (tmp_path / "Old.v").write_text(write_library()[:1000])
    status, text, _ = cli(
        "prove", tmp_path / "order.json", "--format", "coq", "--library", tmp_path / "Old.v"
    )
    assert (
        status == 0 and "Require Import Old." in text and (tmp_path / "Old.v").read_text() == write_library()
    )


def test_the_theorem_keeps_the_claims_own_answer():
    base, stabiliser = certify.base(TOPSPIN), certify.stabiliser(TOPSPIN, [5, 2])
    assert statement(base).endswith(f"is_base G {base.answer}.".replace(",", ";"))
    listed = statement(stabiliser).split("Definition H")[1].split("Theorem")[0]
    assert re.findall(r"\d+", listed) == re.findall(r"\d+", " ".join(stabiliser.answer))


def test_the_same_certificate_gives_the_same_file():
    result = certify.order(TOPSPIN)
    assert result.proof("coq") == to_coq(cases.encoded(result))


def test_names_stay_inside_their_comments():
    text = statement(cases.named(cases.AWKWARD_NAMES))
    assert '"' not in text and text.count("*") == 2 * len(cases.AWKWARD_NAMES)
    assert "(* α′ *) Definition a6 " in text and "Axiom" not in re.sub(r"\(\*[^*]*\*\)", "", text)


@pytest.mark.parametrize("names", [["G"], ["H"], ["in"], ["perm"], ["x", "x"], ["_"], ["1"]])
def test_a_name_that_could_change_the_theorem_is_not_an_identifier(names):
    assert statement(cases.named(names)).startswith(f"(* {names[0]} *) Definition a1 : cycles")


def test_the_library_assumes_nothing_and_switches_off_no_check():
    forbidden = (
        r"\b(Admitted|admit|Axioms?|Parameters?|Hypothesis|Conjecture|Variables?|Unset|bypass_check)\b"
    )
    assert not re.search(forbidden, write_library())


def test_a_rejected_certificate_yields_nothing(cli, tmp_path):
    forged = cases.encoded(changed(certify.order(M11).certificate, "claim.answer", "7921"))
    with pytest.raises(checker.Rejected):
        to_coq(forged)
    (tmp_path / "order.json").write_bytes(forged)
    assert cli("prove", tmp_path / "order.json", "--format", "coq", "-o", tmp_path / "order.v")[0] == 1
    assert not (tmp_path / "order.v").exists()


def test_a_query_that_is_not_covered_is_named():
    own = {"element": "(1,2)", "metric": "letters", "length": 1, "shortest": False, "answer": [["a1", 1]]}
    with pytest.raises(InputError, match="do not cover the query 'word'; they cover member, "):
        to_coq(cases.encoded(cases.written("word", ["(1,2)"], {}, **own)))


def test_a_hopeless_claim_is_refused(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(cost, "MAX_SECONDS", 0)
    certify.order(symmetric(100)).save(tmp_path / "order.json")
    status, output, error = cli("prove", tmp_path / "order.json", "--format", "coq")
    assert (status, output) == (3, "")
    assert "too large for a Coq proof: coqc would take" in " ".join(error.split())


@pytest.mark.parametrize(("limit", "cause"), [("MAX_SECONDS", "minutes"), ("MAX_BYTES", "GB")])
def test_an_elementary_certificate_is_held_to_the_limits(monkeypatch, limit, cause):
    monkeypatch.setattr(cost, limit, 0)
    with pytest.raises(LimitError, match=f"verified, but .* too large .* {cause}"):
        to_coq(cases.encoded(certify.order(M11, elementary=True)))


def test_an_elementary_certificate_is_used_as_it_stands():
    certificate = cases.written(
        "order",
        ["(1,2,3)", "(1,2)"],
        {"group": cases.group([[[0, 5]], [[1, 3]]], [3, 1], ([3], 2), ([1, 0], 3))},
        answer="6",
    )
    text = " ".join(write_theorem(theorem_of(cases.encoded(certificate))).split())
    assert "(Chain [[Pow 0 5]; [Pow 1 3]] [3; 1] [Schreier [3] 2; Schreier [1; 0] 3])." in text
