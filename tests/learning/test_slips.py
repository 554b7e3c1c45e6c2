import pytest

import certify
from certify.support.remarks import listening


@pytest.mark.parametrize(
    ("known", "word", "spelt"),
    [
        ("p = a b, q = b^2", "p q^-1", "a b b^-2"),
        ("p = a b, q = p^2", "qp", "a b a b a b"),
        ("a b, b^2", "w2", "b^2"),
        ("a = a b", "a", "a"),
        ("p = [a,b], a", "[a,b,a]", "b^-1 a^-1 b a a^-1 a^-1 b^-1 a b a"),
    ],
)
def test_a_name_stands_for_its_word(known, word, spelt):
    assert certify.closure(known, word).claim["word"] == spelt


@pytest.mark.parametrize(
    ("known", "cause"), [("p = q a, q = a", "before it is defined"), ("[a, b]", "list or")]
)
def test_known_words_that_could_mean_two_things(known, cause):
    with pytest.raises(certify.InputError, match=cause):
        certify.closure(known, "a")


@pytest.mark.parametrize("source", ["1 [x,y] = 2, 1 x = 1", "1,[x,y],2\n1,x,1", [(1, "[x,y]", 2), "1 x = 1"]])
def test_commutators_in_equations(source):
    assert certify.learn(source).claim["equations"] == ["1 x^-1 y^-1 x y = 2", "1 x = 1"]


@pytest.mark.parametrize("source", ["sen\u0303or go = se\xf1or", [("sen\u0303or", "go", "se\xf1or")]])
def test_an_accent_is_one_letter_however_it_is_stored(source):
    assert certify.learn(source).claim["states"] == ["se\xf1or"]


@pytest.mark.parametrize(
    ("lines", "warnings"),
    [
        ("service s: K^-1 Z", []),
        ("service s: k^-1 Z", ["K and k differ only in case", "nothing can ever cancel"]),
        ("service s: D Z", ["nothing can ever cancel D, K"]),
        ("D = K^-1\nservice s: D Z", []),
    ],
)
def test_a_protocol_warns_of_slips(lines, warnings):
    with listening((said := []).append):
        certify.protocol(f"message: K\nopponent: Z\n{lines}")
    assert len(said) == len(warnings) and all(map(str.startswith, said, warnings))
