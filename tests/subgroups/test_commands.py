"""Bad arguments, one answer as the next group, and `describe`."""

import json
import time
from contextlib import nullcontext

import pytest

import certify
from certify.cli.description import Description
from certify.support.time_limit import time_limit

S3, SIGN = "(1,2,3), (1,2)", "(), (1,2)"


@pytest.mark.parametrize(
    "arguments, cause",
    [
        (("sylow", "S4", "6"), "6 is not a prime: 2 divides it"),
        (("sylow", "S4", "1"), "1 is not a prime"),
        (("sylow", "S4", "two"), "'two' is not a prime"),
        (("kernel", S3, "()"), "has 2 generators, and each needs one image, but 1 is given"),
        (("homomorphism", S3, "(), (), ()"), "but 3 are given"),
        (("kernel", S3, "(1,2), ()"), "no homomorphism has these images: a1^3"),
        (("preimage", S3, "(1,2), ()", "(1,2)"), "no homomorphism has these images"),
        (("index", "A4", "(1,2)"), "does not lie in the group: (1,2)"),
        (("normal-closure", "A4", "(1,2,9)"), "does not lie in the group: (1,2,9)"),
        (("action", "A4", "--cosets", "(1,2)"), "does not lie in the group"),
        (("action", "A4"), "give one of the two"),
        (("action", "A4", '{"set": [1]}', "--cosets", "()"), "give one of the two"),
    ],
)
def test_an_error_names_its_cause(cli, arguments, cause):
    status, out, err = cli(*arguments)
    assert (status, out) == (2, "") and cause in err


@pytest.mark.parametrize(
    "arguments",
    [
        ("action", "S12", "--cosets", "()"),
        ("action", "S12", '{"subgroup": "S11"}'),
        ("sylow", "S4", 2**89 - 1),
    ],
)
def test_too_much_is_a_limit(cli, arguments):
    assert cli(*arguments)[:2] == (3, "")


def test_a_result_is_the_next_group():
    assert int(certify.order(certify.derived(certify.derived("S4")))) == 4
    assert int(certify.index("S4", certify.stabiliser("S4", 1))) == 4
    assert int(certify.order(certify.derived("C4"))) == 1
    assert certify.sylow("S4", 2).to_sympy().order() == 8
    assert [each.order() for each in certify.composition("S3").to_sympy()] == [6, 3, 1]
    with pytest.raises(certify.InputError, match="the answer of the query order is not a group"):
        certify.order(certify.order("S4"))


@pytest.mark.parametrize(
    "arguments, order",
    [(("derived", "S4"), 12), (("action", "S4", '{"sets": [[1,2],[3,4]]}'), 6), (("kernel", S3, S3), 1)],
)
def test_each_output_is_the_next_group(cli, tmp_path, arguments, order):
    (tmp_path / "printed").write_text(cli(*arguments, "-o", tmp_path / "saved.json")[1])
    (tmp_path / "claim.json").write_text(cli(*arguments, "--json")[1])
    assert {cli("order", path)[1] for path in tmp_path.iterdir()} == {f"{order}\n"}


def test_a_stored_stabiliser_is_still_read_as_its_group_and_says_so(cli, tmp_path):
    cli("stabiliser", "S4", 1, "-o", tmp_path / "saved.json")
    _, out, err = cli("order", tmp_path / "saved.json")
    assert out == "24\n" and "own group is taken" in err


def test_describe_saves_a_certificate_for_each_line(cli, tmp_path):
    status, out, _ = cli("describe", "(1,2,3,4,5), (1,2), (1,6)(2,7)(3,8)(4,9)(5,10)", "--save", tmp_path)
    assert status == 0 and out.splitlines()[:5] == [
        "order         28800 = 2^7 * 3^2 * 5^2",
        "orbits        1, on the 10 moved points",
        "transitivity  transitive, and not 2-transitive",
        "blocks        a system of 2 blocks of 5 points, such as {1, 2, 3, 4, 5}",
        "factors       C2 (3 times), A5* of order 60 (2 times)",
    ]
    saved = {certify.check(json.loads(path.read_text())).claim["query"] for path in tmp_path.iterdir()}
    assert saved == {"order", "orbits", "transitivity", "primitive", "blocks", "composition"}


def test_describe_leaves_out_a_slow_line(cli, monkeypatch):
    def order(self):
        time.sleep(120)

    monkeypatch.setattr(Description, "order", order)
    first_only = iter([time_limit])  # the other lines must not race the clock
    monkeypatch.setattr(
        "certify.cli.description.time_limit", lambda after: next(first_only, nullcontext)(after)
    )
    status, out, _ = cli("describe", "(1,2)", "--time-limit", 0.01)
    assert status == 0 and "order         left out: the time limit" in out and "factors       C2\n" in out


@pytest.mark.parametrize(
    "images",
    [
        "b=(1,2), a=()",
        "b -> (1,2); a -> ()",
        ["b = (1,2)", "a = ()"],
        {"b": "(1,2)", "a": "()"},
        '{"b": "(1,2)", "a": "()"}',
        certify.read_group("b=(1,2), a=()"),
        "x=(), y=(1,2)",
    ],
)
def test_images_go_to_the_generators_whose_names_they_have(images):
    assert certify.homomorphism("a=(1,2,3), b=(1,2)", images).claim["images"] == ["()", "(1,2)"]


@pytest.mark.parametrize("images", ["a=b, b=a", "b, a"])
def test_a_word_among_the_images_is_in_the_original_generators(images):
    assert certify.homomorphism("a=(1,2), b=(3,4)", images).claim["images"] == ["(3,4)", "(1,2)"]


@pytest.mark.parametrize("images", ["b=(1,2), b=()", "(1,2), a=()", "b=(1,2), x=()", {"b": "()", "x": "()"}])
def test_images_that_are_partly_named_are_refused(images):
    with pytest.raises(certify.InputError, match="need each of a, b just once"):
        certify.homomorphism("a=(1,2), b=(3,4)", images)


def test_a_group_as_the_images_says_which_map_is_meant(cli):
    _, out, err = cli("homomorphism", "S4", "S3")
    assert out == "false\n" and "a1 -> (1,2,3), a2 -> (1,2)" in err


def test_an_action_serves_as_a_map_only_for_its_own_generators():
    action = certify.action("(3,4), (1,2)", {"set": [1]})
    assert certify.kernel("(3,4), (1,2)", action).answer == ["(3,4)"]
    for given in (action, action.claim, json.dumps(action.certificate)):
        with pytest.raises(certify.InputError, match="other generators"):
            certify.kernel("(1,2), (3,4)", given)
