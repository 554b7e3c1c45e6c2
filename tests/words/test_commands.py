import json
from fractions import Fraction

import pytest

import certify
from certify.words.diameter import rank_for
from tests.helpers.groups import M11
from tests.words.oracle import lengths

GROUP = ", ".join(M11)
FAR = "(3,9)(4,5)(6,10)(7,11)"


@pytest.fixture
def poor_checker(monkeypatch):
    monkeypatch.setattr("checker.words.flat.MAX_KEPT", 50)


def test_the_printed_word_reads_back(cli):
    status, printed, verdict = cli("word", GROUP, FAR, "--shortest")
    assert (status, verdict.startswith("VERIFIED")) == (0, True)
    assert certify.member(GROUP, printed.strip()).claim["element"] == FAR
    assert cli("word", GROUP, "()")[1] == "()\n"


def test_the_notation_reaches_the_element(cli):
    assert cli("word", "(123)", "(132)", "--from", "compact")[:2] == (0, "a1^-1\n")


def test_a_non_member_gets_a_certificate_and_no_word(cli, tmp_path):
    status, printed, _ = cli("word", GROUP, "(1,2)", "--max-length", 3, "-o", tmp_path / "no.json")
    assert (status, printed) == (0, "not a member\n")
    assert cli("check", tmp_path / "no.json")[0] == 0


def test_no_word_within_a_length_is_verified(cli):
    status, printed, verdict = cli("word", GROUP, FAR, "--max-length", 3)
    assert (status, printed) == (0, "no word within 3\n")
    assert "no word of length at most 3" in verdict


def test_beyond_the_budget_no_word_is_not_claimed(cli, poor_checker, tmp_path):
    status, printed, notes = cli("word", GROUP, FAR, "--max-length", 7, "--json", "-o", tmp_path / "c.json")
    assert (status, printed, list(tmp_path.iterdir())) == (3, "", [])
    assert "found no word of length at most 7, but this is not certified" in notes


def test_beyond_the_budget_shortest_is_not_claimed(cli, poor_checker):
    status, printed, notes = cli("word", GROUP, FAR, "--shortest", "--json")
    claim = json.loads(printed)
    assert (status, claim["length"], claim["shortest"]) == (0, lengths(M11, "letters")[FAR], False)
    assert "no shorter word. That part is not certified" in notes


def test_targets_give_a_claim_a_line_and_numbered_certificates(cli, tmp_path):
    (tmp_path / "targets").write_text(f"# three\n{FAR}\n\n<2,1,?,?>\n(1,2)\n")
    status, printed, _ = cli(
        "word", GROUP, "--targets", tmp_path / "targets", "--json", "-o", tmp_path / "c.json.gz"
    )
    claims = list(map(json.loads, printed.splitlines()))
    assert (status, [claim["element"] for claim in claims]) == (0, [FAR, [[1, 2], [2, 1]], "(1,2)"])
    assert [certify.check((tmp_path / f"c-{i}.json.gz").read_bytes()).claim for i in (1, 2, 3)] == claims


def test_an_uncertified_target_does_not_stop_the_others(cli, poor_checker, tmp_path):
    (tmp_path / "targets").write_text(f"{FAR}\n{M11[0]}\n")
    status, printed, notes = cli("word", GROUP, "--targets", tmp_path / "targets", "--max-length", 7)
    assert (status, printed) == (3, "none found within 7 (not certified)\na1\n")
    assert "for 1 of the 2 targets" in notes


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["word", GROUP], "ELEMENT or --targets"),
        (["word", GROUP, FAR, "--targets", "x"], "not both"),
        (["word", GROUP, "--targets", "missing.txt"], "cannot read missing.txt"),
        (["word", "-", "-"], "standard input"),
        (["word", GROUP, FAR, "--json", "--proof", "text"], "give one of them"),
        (["word", GROUP, "<2,2,?>"], "2"),
        (["identities", GROUP, "--max-length", -1], "maximum length"),
        (["diameter", GROUP, "--samples", 6], "at least 7 samples"),
        (["diameter", GROUP, "--confidence", 99], "between 0 and 1"),
    ],
)
def test_bad_usage(cli, arguments, cause):
    status, printed, notes = cli(*arguments)
    assert (status, printed) == (2, "")
    assert cause in notes


def test_identities_are_counted_and_their_completeness_is_not_claimed(cli):
    status, printed, notes = cli("identities", "a = (1,2), b = (1,2,3)", "--max-length", 6)
    assert (status, printed) == (0, "a^2\nb^3\na b a b\n")
    assert "1 of length 4. That there are no others is not certified" in notes


def test_the_rank_is_the_least_with_enough_confidence():
    assert rank_for(7, 0.99) == (7, Fraction(127, 128))
    assert rank_for(20, 0.99) == (16, 1 - Fraction(4845 + 1140 + 190 + 20 + 1, 2**20))
    assert rank_for(20, 0.97)[0] == 15


def test_the_diameter_bound_is_twice_a_bound_on_the_median(cli):
    true = sorted(lengths(M11, "letters").values())
    status, printed, _ = cli("diameter", GROUP, "--shortest", "--samples", 40, "--json")
    figures = json.loads(printed)
    assert (status, figures["statistical"], figures["confidence"] >= 0.99) == (0, True, True)
    assert figures["bound"] == 2 * sorted(figures["lengths"])[rank_for(40, 0.99)[0] - 1]
    assert figures["median_bound"] >= true[len(true) // 2] and figures["bound"] >= true[-1] == 21
    assert cli("diameter", GROUP, "--shortest")[1].startswith(
        "STATISTICAL, not certified: with confidence 99.4"
    )


def test_samples_beyond_the_maximum_count_against_the_bound():
    with pytest.raises(certify.LimitError, match="and 16 must"):
        certify.diameter(M11, max_length=10)
