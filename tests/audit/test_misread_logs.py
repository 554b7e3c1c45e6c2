"""Logs in which a careless reader would refute a right answer, or confirm a wrong one."""

import json

import pytest

from certify.audit import audit_file

MARKS = {"confirmed": "+", "refuted": "-", "not audited": "?"}
START = "gap> H := Group((1,2));;\n"


@pytest.mark.parametrize(
    ("log", "marks"),
    [
        ('gap> Print("..\\c");\n..gap> H := Group((1,2,3));;\ngap> Size(H);\n3\ngap> Size(H);\n2', "?+-"),
        ('gap> Print("gap> H := Group(());;\\n");\ngap> H := Group(());;\ngap> Size(H);\n2', "???"),
        ("gap> H := H;;\nH := Group((1,2,3));;\ngap> Size(H);\n3", "+"),
        ("gap> k := 7;;\ngap> Order((k,1)(2,3,4,5)^2);\n2", "+"),
        ("gap> Print(1);; Size(H);\n12", "??"),
        ('gap> Print("1\\n1"); Size(H);\n1\n12', "??"),
        ("gap> PermList([1,0]) in H;\nfalse", "?"),
        ("gap> Size(H);\n3/2", "-"),
        ("gap> D := Mystery(H);\nGroup([ (1,2,3) ])\ngap> Size(D);\n3\ngap> Size(D);\n6", "?+-"),
        ("gap> Mystery(H);\ntrue\ngap> Size(H);\n2", "?+"),
        ("gap> Mystery(H, 3);\ngap> Size(H);\n3", "??"),
    ],
)
def test_logs(log, marks):
    assert "".join(MARKS[each.verdict] for each in audit_file(START + log)) == marks


def test_a_claim_about_a_semidirect_product_is_not_refuted():
    (verdict,) = audit_file(json.dumps({"query": "order", "generators": "C5 : C4", "answer": 20}))
    assert verdict.verdict == "not audited" and "semidirect" in verdict.reason
