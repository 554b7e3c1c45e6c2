"""The checker's limits, its command line, and cases that the corpus cannot hold.

The mutation tester calls these functions too, so they take no fixtures and import no solver.
"""

import gzip
import io
import json
import os
import re
import runpy
import sys
import tempfile
import warnings
from contextlib import chdir, contextmanager, redirect_stderr, redirect_stdout
from pathlib import Path
from unittest.mock import ANY, patch

import pytest

import checker
from checker import ledger, loading, reading
from checker.learning import closure
from checker.permutations import space as permutations
from checker.rules import normal_step
from checker.words import flat as words
from tests.forgeries.chains import S3, normal, order, schreier
from tests.forgeries.coxeter import certificate as coxeter
from tests.forgeries.learning import closure as known_words
from tests.forgeries.learning import contradictory
from tests.forgeries.samples import padded_base
from tests.helpers.forging import about, changed, described
from tests.soundness.topics.corners import cycle, far

TRUE = order(S3, 6, [1, 2], [schreier([1], 2), schreier([0, 1], 3)])
TEXT = json.dumps(TRUE).encode()
VERDICT = "VERIFIED: G = <(1,2,3), (2,3)> has order 6. By: stabiliser chain; Schreier's lemma; order lemma."


def rejected(certificate, reason):
    with pytest.raises(checker.Rejected, match=re.escape(reason)):
        checker.verify(certificate)


def refused(certificate, limit):
    with pytest.raises(checker.LimitReached, match=re.escape(limit)):
        checker.verify(certificate)


def needs(certificate, module, name, amount, limit):
    """The certificate passes if the limit is `amount`, and is refused if it is one less."""
    with patch.object(module, name, amount):
        checker.verify(certificate)
    with patch.object(module, name, amount - 1):
        refused(certificate, limit)


def test_the_limits_are_those_in_the_docs():
    assert (loading.MAX_BYTES, loading.FREE_EXPANSION, loading.MAX_EXPANSION) == (256 << 20, 8 << 20, 100)
    assert (loading.MAX_NESTING, loading.MAX_CONTAINERS, reading.MAX_DIGITS) == (32, 1 << 24, 4000)
    assert (permutations.MAX_POINTS, ledger.MAX_CELLS, ledger.MAX_WORK) == (2e6, 5e8, 5e10)
    assert (words.MAX_MOVES, words.MAX_KEPT, words.MAX_STEPS) == (1 << 16, 1 << 21, 1 << 24)
    assert (normal_step.MAX_LISTED, closure.MAX_LETTERS, words.LARGE) == (1 << 24, 1 << 22, 1 << 18)
    assert (ledger.CACHE_CELLS, loading.CHUNK) == (3e7, 1 << 20)


def test_each_form_of_a_file():
    for form in (TRUE, TEXT, TEXT.decode(), b"\xef\xbb\xbf" + TEXT, gzip.compress(TEXT)):
        derivation = checker.verify(form)
        assert (str(derivation), derivation.steps) == (VERDICT, ())
    assert "steps" not in repr(derivation)
    packed = gzip.compress(TEXT)
    for form in (packed[:-9], packed[:12] + b"\xff" * 9 + packed[21:], packed + b"more", b"\xff", '"\ud800"'):
        rejected(form, "not well-formed JSON in UTF-8")


def test_the_size_of_a_file():
    needs(TEXT, loading, "MAX_BYTES", len(TEXT), "the size in bytes")
    padded = TEXT + b" " * (10_000 - len(TEXT))
    packed = gzip.compress(padded)
    needs(packed, loading, "MAX_BYTES", 10_000, "the decompressed size")
    with patch.object(loading, "MAX_EXPANSION", 1):
        needs(packed, loading, "FREE_EXPANSION", 10_000, "the decompressed size")
    with patch.object(loading, "FREE_EXPANSION", 1):
        needs(packed, loading, "MAX_EXPANSION", -(-10_000 // len(packed)), "the decompressed size")


def test_reading_stops_just_past_the_limit():
    assert len(loading.start_of(io.BytesIO(bytes(3 << 20)), 1 << 20)) == 2 << 20


def test_nesting_and_containers():
    needs(TEXT, loading, "MAX_NESTING", 6, "the nesting")
    needs(TEXT, loading, "MAX_CONTAINERS", TEXT.count(b"[") + TEXT.count(b"{"), "lists and objects")
    for size in range(1, 6):
        with patch.object(loading, "CHUNK", size):
            needs(TEXT.replace(b"a1", rb"[[\"[[\\"), loading, "MAX_NESTING", 6, "the nesting")
    refused(b"[" * 10**5 + b"]" * 10**5, "the nesting")
    refused(b"[" * 33, "the nesting")
    refused(b"[" * 33 + b"]" * 33, "the nesting")
    rejected(b'"' + b"[" * 99 + b'"', "must be an object")


def test_digits():
    def power(exponent):
        evidence = {"by": "words", "program": [], "words": [[[0, exponent]]]}
        return about("member", S3, evidence, element="()", answer=True)

    for largest in (10**4000 - 1, 1 - 10**4000):
        checker.verify(json.dumps(power(largest)))
    for large in (10**4000, -(10**4000)):
        refused(power(large), "an exponent is over the limit of 4000 digits")
        refused(json.dumps(power(large)), "the number of digits in an integer")
    point = 10**4000 - 1
    checker.verify(order([f"(1,{point})"], 2, [point], [schreier([0], 2)]))
    refused(order([f"(1,{point}9)"], 2, [1], [schreier([0], 2)]), "the number of digits in a point")


def test_points_work_and_memory():
    needs(TRUE, permutations, "MAX_POINTS", 3, "the number of points")
    with patch.object(permutations, "MAX_POINTS", 1):
        refused(order(["(1,1,1)"], 1, [], []), "the number of points")
    counter = ledger.Ledger(False)
    counter.spend(ledger.MAX_WORK)
    counter.hold(ledger.MAX_CELLS)
    for charge in (counter.expect, counter.spend, counter.hold):
        with pytest.raises(checker.LimitReached):
            charge(1)
    assert counter.may_cache(ledger.CACHE_CELLS) and not counter.may_cache(1)


def test_a_sample_looks_at_the_first_orbit_the_last_and_outside_the_basic_ones():
    for generators, base, index in (
        (["(1,2,3)(4,5)"], [4], 2),
        (["(1,2)(30001,30002,30003)"], [1], 2),
        (["(1,2)", "(1,3)"], [1, 2], 3),
    ):
        step = schreier(list(range(len(generators))), index)
        rejected(padded_base(generators, base, [step]), "a Schreier generator does not sift")


def test_what_a_normal_step_leaves_is_the_same_in_every_release():
    """This answer passes without `generated` only because of how the tree on 300 points is grown."""
    mirror = "".join(f"({x},{302 - x})" for x in range(2, 151))
    steps = [schreier([1], 2), schreier([0, 1], 300), normal(3, 2)]
    evidence = {"group": described([1, 301, 2], steps, [[[0, 15], [2, 1]]]), "generated": None}
    generators = [cycle(range(1, 301)), mirror, "(301,302)"]
    assert checker.verify(about("stabiliser", generators, evidence, points=[1], answer=generators[1:]))


def test_one_bad_letter_among_good_ones():
    for letters in ([0, 0, 1], [1, 3, 3]):
        rejected(coxeter(3, letters, [1]), "the word needs letters below the degree")


def test_a_sample_is_never_the_reason_for_a_refusal():
    """Here the search for a sample costs more than the step does at every point."""
    certificate, spent = padded_base(["(1,2)"], [1], [schreier([0], 2)]), []

    class Listed(ledger.Ledger):
        def __init__(self, *arguments, **options):
            super().__init__(*arguments, **options)
            spent.append(self)

    with patch.object(checker, "Ledger", Listed):
        checker.verify(certificate)
        with patch.object(ledger, "MAX_WORK", spent[0].work - 1):
            assert checker.verify(certificate, record=True).steps
        assert [each.sampled for each in spent] == [True, True, False]
        with patch.object(ledger, "MAX_WORK", 1):
            refused(certificate, "the work needed")
        assert len(spent) == 4
    needs(certificate, ledger, "MAX_WORK", spent[2].work, "the work needed")


def test_the_limits_of_single_rules():
    series = order(S3, 6, [1, 2], [normal(0, 3), normal(1, 2)])
    needs(series, normal_step, "MAX_LISTED", 1, "generators in all levels")
    needs(known_words(["x y"], "x y", True, [[[0, 4], [0, -3]]]), closure, "MAX_LETTERS", 14, "a product")
    needs(far(S3, "(1,4)", 1), words, "MAX_MOVES", 3, "the number of moves")


def test_a_search_looks_one_layer_ahead_when_its_layers_are_large():
    def asked(large):
        with patch.object(words, "LARGE", large), patch.object(words, "within") as within:
            checker.verify(far(["(1,2,3,4,5,6,7)", "(1,2)"], "(1,8)", 9))
        return [call.args[:2] for call in within.call_args_list if "moves" not in call.args[2]]

    # The layers have 1, 1, 3, 3, 6, 6, 12, 12 and 22 states, and each costs 3 moves a state and 16 more.
    kept = [(steps, 2**21) for steps in (19, 38, 63, 88, 122, 156, 208, 260)]
    assert asked(99) == [(8, 2**20), *kept, (342, 2**24)]
    assert asked(25) == [(8, 2**20), *kept[:4], (122 + 68, 2**21), (156 + 68, 2**21), *kept[6:], (342, 2**24)]


def test_what_no_file_can_hold():
    rejected(changed(TRUE, "format", ANY), "the format must be")
    space = permutations.Space("123", ledger.Ledger(False))
    turn = space.permutation([["1", "2", "3"]])
    assert space.power(turn, 1) == turn


def test_the_first_two_states_to_meet_are_recorded():
    certificate = contradictory(["1 x = 1", "1 x = 2", "1 x = 3"], [0, 2, 0, 4], (1, 2, 3))
    assert checker.verify(certificate, record=True).steps[1].values["folding"].met == (0, 1)


def test_a_full_cache_changes_no_verdict():
    with patch.object(ledger, "CACHE_CELLS", 0):
        assert str(checker.verify(TRUE)) == VERDICT


def test_a_derivation_cannot_be_changed():
    derivation = checker.verify(TRUE, record=True)
    for frozen in (derivation, derivation.steps[0]):
        with pytest.raises(AttributeError):
            frozen.steps = ()


def test_long_text_is_cut():
    assert reading.brief("x" * 200) == "x" * 200
    assert reading.brief("x" * 201) == "x" * 200 + "..."


@contextmanager
def standard_input(path):
    saved = os.dup(0)
    with open(path) as file:
        os.dup2(file.fileno(), 0)
    try:
        yield
        os.fstat(0)  # the checker leaves it open
    finally:
        os.dup2(saved, 0)
        os.close(saved)


def command(*arguments):
    """The status, output and errors of `python -m checker`, among some files."""
    files = {"true": TEXT, "false": TEXT.replace(b'"6"', b'"7"'), "deep": b"[" * 40}
    out, errors = io.StringIO(), io.StringIO()
    with tempfile.TemporaryDirectory() as folder, chdir(folder), warnings.catch_warnings(action="ignore"):
        for name, content in files.items():
            Path(name).write_bytes(content)
        with (
            patch.object(sys, "argv", ["checker", *arguments]),
            redirect_stdout(out),
            redirect_stderr(errors),
            standard_input("true"),
            pytest.raises(SystemExit) as stop,
        ):
            runpy.run_module("checker", run_name="__main__")
    return stop.value.code, out.getvalue(), errors.getvalue()


def test_each_exit_status():
    limit = "LIMIT REACHED: the nesting is over the limit of 32; nothing is claimed\n"
    assert command("true") == command("-") == (0, f"{VERDICT}\n", "")
    assert command("false") == (1, "REJECTED: order lemma: the chain gives the order 6\n", "")
    assert command("é") == (2, "", "error: cannot read '\\xe9': No such file or directory\n")
    assert command("deep") == (3, "", limit)
    with patch.object(loading, "limit_nesting", side_effect=MemoryError):
        assert command("true") == (3, "", "LIMIT REACHED: out of memory; nothing is claimed\n")
    with patch.object(loading, "limit_nesting", side_effect=KeyError("é")):
        assert command("true") == (4, "", "internal error: KeyError('\\xe9'); nothing is claimed\n")


def test_several_files():
    assert command("true", "true") == (0, f"{VERDICT} ['true']\n" * 2, "")
    assert [command(*files)[0] for files in (["true", "deep", "false"], ["deep", "none", "true"], [])] == [
        1,
        2,
        2,
    ]


def test_importing_the_command_runs_nothing():
    with warnings.catch_warnings(action="ignore"):
        assert "report_verdicts" in runpy.run_module("checker")
