"""Each function of GAP's that is judged: the real GAP's answers are confirmed, and wrong ones refuted."""

import io

from certify.audit.gap.functions import FUNCTIONS
from certify.audit.running.judging import Run, judge_call
from certify.audit.running.recording import Call
from certify.records.verdicts import guarded
from tests.helpers.tools import require

START = """
G := Group((1,2,3,4), (1,2)); D := Group((1,2,3,4), (1,3)); V := Group((1,2)(3,4), (1,3)(2,4));
A := Group((1,2,3), (2,3,4)); C := Group((1,2,3,4,5,6,7,8)); K := Group((1,2), (3,4,5));
S := Group((1,2,3), (1,2)); T := Group((1,2)); F := AlternatingGroup(5);
pairs := Combinations([1..4], 2); gens := GeneratorsOfGroup(G);
h := GroupHomomorphismByImagesNC(G, S, gens, [(1,2), (2,3)]);
s := GroupHomomorphismByImagesNC(G, S, gens, [(1,2), (1,2)]);
i := GroupHomomorphismByImagesNC(G, G, gens, gens);
bad := GroupGeneralMappingByImages(G, S, gens, [(1,2,3), (2,3)]);
"""
PAIRS = [  # two calls, neither of which may have the other's answer
    *(
        (f"{name}(V)", f"{name}(F)")
        for name in ["IsAbelian", "IsNilpotent", "IsSolvable", "IsPerfect", "IsSimple"]
    ),
    *((f"{name}(V)", f"{name}(F)") for name in ["IsNonabelianSimpleGroup", "IsNaturalAlternatingGroup"]),
    *(
        (f"{name}(D)", f"{name}(G)")
        for name in ["Size", "Order", "IsPGroup", "IsNaturalSymmetricGroup", "DerivedSubgroup"]
    ),
    *(
        (f"{name}(D)", f"{name}(G)")
        for name in ["Centre", "DerivedSeries", "LowerCentralSeries", "DerivedLength"]
    ),
    *(
        (f"{name}(D)", f"{name}(G)")
        for name in ["CompositionSeries", "Exponent", "IsPrimitive", "Transitivity"]
    ),
    *(
        (f"{name}(V)", f"{name}(K)")
        for name in ["IsCyclic", "Orbits", "OrbitLengths", "MovedPoints", "NrMovedPoints"]
    ),
    *(
        (f"{name}(V)", f"{name}(K)")
        for name in ["IsTransitive", "IsRegular", "IsSemiRegular", "NrConjugacyClasses"]
    ),
    *(
        (f"{name}(G, V)", f"{name}(G, T)")
        for name in ["Index", "IsNormal", "NormalClosure", "Centralizer", "Core"]
    ),
    *((f"{name}(G, V)", f"{name}(G, T)") for name in ["Normalizer", "CommutatorSubgroup", "Intersection"]),
    *((f"{name}(h)", f"{name}(i)") for name in ["Kernel", "Image", "Images", "IsInjective", "IsBijective"]),
    *((f"{name}(G, V)", f"{name}(G, A)") for name in ["FactorCosetAction"]),
    (
        "NaturalHomomorphismByNormalSubgroup(DirectProduct(F, T), Group((6,7)))",
        "RegularActionHomomorphism(T)",
    ),
    ("IsTrivial(T)", "IsTrivial(Group(()))"),
    ("IsElementaryAbelian(V)", "IsElementaryAbelian(C)"),
    ("PerfectResiduum(F)", "PerfectResiduum(G)"),
    ("NilpotencyClassOfGroup(D)", "NilpotencyClassOfGroup(V)"),
    ("IsSubgroup(G, V)", "IsSubgroup(V, G)"),
    ("IsNormal(T, Group((3,4)))", "IsNormal(T, Group((2,3)))"),
    ("ClosureGroup(V, (1,2))", "ClosureGroup(V, T^(2,3))"),
    ("ConjugateGroup(T, (2,3))", "ConjugateGroup(T, (2,4))"),
    ("SylowSubgroup(G, 2)", "SylowSubgroup(G, 3)"),
    ("Size(ConjugacyClass(G, (1,2)))", "Size(RightCoset(V, (1,2)))"),
    ("Print((1,2) in G)", "Print((1,2) in A)"),
    ("Print((1,2) in ConjugacyClass(G, (2,3)))", "Print((1,2) in RightCoset(V, (2,3)))"),
    ("Print(G = SymmetricGroup(4))", "Print(G <> SymmetricGroup(4))"),
    ("BaseOfGroup(G)", "BaseOfGroup(Group((5,6)))"),
    ("Factorization(G, (1,3))", "Factorization(G, (1,4))"),
    ("Orbit(K, 1)", "Orbit(K, [1..5], 3, OnPoints)"),
    ("Orbit(D, [1,2], OnSets)", "Orbit(D, [1,3], OnSets)"),
    ("Orbit(G, (1,2))", "Orbit(G, (1,2,3))"),
    ("OrbitLength(G, D)", "OrbitLength(G, [1,2], OnPairs)"),
    ("OrbitStabilizer(D, 1)", "OrbitStabilizer(D, 2)"),
    ("OrbitsDomain(D, pairs, OnSets)", "OrbitsDomain(G, pairs, OnSets)"),
    ("Stabilizer(G, [1,2], OnSets)", "Stabilizer(G, [1,2], OnTuples)"),
    ("Stabilizer(G, [[1,2],[3,4]], OnSetsSets)", "Stabilizer(G, [[1,2],[3,4]], OnTuplesSets)"),
    ("Stabilizer(G, [[1,2],[3,4]], OnSetsTuples)", "Stabilizer(G, [[1,2],[3,4]], OnTuplesTuples)"),
    ("Stabilizer(G, [(1,2), (3,4)], OnTuples)", "Stabilizer(G, D)"),
    ("RepresentativeAction(D, [1,2], [1,3], OnSets)", "RepresentativeAction(D, 1, 2)"),
    ("RepresentativeAction(G, (1,2), (3,4))", "RepresentativeAction(G, T, Group((1,3)))"),
    ("IsConjugate(G, (1,2,3), (1,3,2))", "IsConjugate(A, (1,2,3), (1,3,2))"),
    ("Action(G, pairs, OnSets)", "Action(G, [4,3,2,1])"),
    ("Action(G, RightTransversal(G, T), OnRight)", None),
    ("IsPrimitive(G, RightCosets(G, T), OnRight)", "IsPrimitive(G, RightCosets(G, S), OnRight)"),
    (
        "ActionHomomorphism(G, RightCosets(G, D), OnRight)",
        "ActionHomomorphism(G, RightCosets(G, S), OnRight)",
    ),
    (
        "ActionHomomorphism(G, pairs, OnSets)",
        'ActionHomomorphism(G, pairs{[2,1,3,4,5,6]}, OnSets, "surjective")',
    ),
    ("IsTransitive(K, [3,4,5])", "IsTransitive(G, [1..5])"),
    ("IsPrimitive(G, pairs, OnSets)", "IsPrimitive(K, [3..5])"),
    ("RankAction(G, pairs, OnSets)", "RankAction(G, [1..4])"),
    ("Blocks(C, [1..8])", "Blocks(C, [1..8], [1,3])"),
    ("Blocks(G, pairs, OnSets)", None),
    ("MaximalBlocks(C, [1..8])", "Blocks(C, [1..8])"),
    (
        "GroupHomomorphismByImages(G, S, gens, [(1,2), (2,3)])",
        "GroupHomomorphismByImages(G, S, [(1,2,3), (2,3)])",
    ),
    ("IsGroupHomomorphism(h)", "IsGroupHomomorphism(bad)"),
    ("IsSurjective(h)", "IsSurjective(s)"),
    ("Image(h, (1,2,3))", "Image(h, (1,3,2))"),
    ("Image(h, A)", "Image(h, D)"),
    ("PreImagesRepresentative(h, (1,2))", "PreImagesRepresentative(h, (1,3))"),
    ("PreImages(h, (1,2))", "PreImages(h, ())"),
    ("PreImage(h, T)", "PreImage(s, Group(()))"),
]
OUT_OF_SCOPE = [
    "Stabilizer(G, 1, gens, gens, OnPoints)",
    "Orbit(G, 1, {x, g} -> x^g)",
    "Orbit(G, (1,2), OnRight)",
    "IsTransitive(G, [1,2])",
    "IsRegular(K, [1,2])",
    "Kernel(bad)",
    "Size(SL(2,3))",
    "Image(IsomorphismPcGroup(G))",
]
CALLS = [
    *dict.fromkeys(call for pair in PAIRS for call in pair if call),
    "ConjugacyClasses(G)",
    *OUT_OF_SCOPE,
]


def made():
    """The outermost call on each line."""
    require("gap")
    run = Run(
        "calls.g", (START + "".join(f"{call};\n" for call in CALLS)).encode(), None, io.StringIO(), None
    )
    assert run.failure is None
    return {
        CALLS[place.line - 1 - START.count("\n")]: call
        for place, call in run.calls
        if place.line > START.count("\n")
    }


def verdict_on(call, result):
    return guarded(judge_call, Call(call.function, call.arguments, result), 0).verdict


def test_right_answers_are_confirmed_and_others_refuted():
    calls = made()
    expected = dict.fromkeys(CALLS, "confirmed") | dict.fromkeys(OUT_OF_SCOPE, "not audited")
    assert {text: verdict_on(call, call.result) for text, call in calls.items()} == expected
    swapped = {
        (first, second): verdict_on(calls[first], calls[second].result)
        for pair in PAIRS
        if all(pair)
        for first, second in (pair, pair[::-1])
    }
    assert {pair: verdict for pair, verdict in swapped.items() if verdict != "refuted"} == {}
    classes = calls["ConjugacyClasses(G)"]
    for wrong in (classes.result[0][1:], classes.result[0][:-1] + classes.result[0][:1]):
        assert verdict_on(classes, (wrong,)) == "refuted"
    judged = {known.function for known in FUNCTIONS.values() if known.asks}
    assert {FUNCTIONS[call.function].function for call in calls.values()} == judged
