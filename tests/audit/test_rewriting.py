"""What is rewritten in GAP code, and what is left alone."""

import pytest

from certify.audit.running.rewriting import rewrite


def rewritten(code):
    return rewrite(code, "f.g", []).replace("PERMCERT_", "")


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("n := Size (Centre(G));", "n := CALL(1,Size) (CALL(2,Centre)(G));"),
        ("[1..Size(G)];", "[1..CALL(1,Size)(G)];"),
        ("(1,2)(3,4) in G;", " IN(1,(1,2)(3,4) , G);"),
        ("if not x^-1*r.y[1] in G and H <> K then", "if not  IN(1,x^-1*r.y[1] , G) and  NE(2,H , K) then"),
        ("f := x -> F(x) = G;", "f := x ->  EQ(2,CALL(1,F)(x) , G);"),
    ],
)
def test_calls_and_comparisons(code, expected):
    assert rewritten(code) == expected


@pytest.mark.parametrize(
    "code",
    [
        "# Size(G)\n",
        's := "Size(G) \\" x in G";',
        's := """\nSize(G) "\n""";',
        "c := '\"'; d := '#'; s := \"Size(G)\";",
        "for x in G do od;",
        "r.Size(G); r!.Size(G);",
        "f := function(G) return IsBound(G); end;",
        "f := Size;",
        "if n = 0 or x = fail then fi;",
        "b := f = x -> y;",
        "Size(G;",
        "x in",
        ") = (",
    ],
)
def test_what_is_no_call_is_left_alone(code):
    assert rewritten(code) == code


def test_places_keep_their_lines_and_text():
    places = []
    assert rewrite('s := "a\\\nb";\nSize(\n  G);\nx\nin G;', "f.g", places).count("\n") == 5
    assert [(each.line, each.text) for each in places] == [(3, "Size( G)"), (6, "x in G")]
