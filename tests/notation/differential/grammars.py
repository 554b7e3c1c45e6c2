"""Seeded grammars of small programs. Each ends with a group called G.

A rule is a list of templates, in which `{rule}` stands for one of that rule's own.
"""

import re
from random import Random

GAP = {
    "x": ["a", "b", "c"],
    "l": ["gens", "more", "gens"],
    "int": [
        "1", "2", "3", "n", "n-1", "-1", "(2)", "2^2", "-2^2+5", "2*3-4", "6/3", "7 mod 4", "1^{x}",
        "Length({l})",
    ],
    "cycles": [
        "(1,2)", "(1,2,3)", "(2,4)(3,5)", "(1,2,3,4,5)", "( 3, 4)", "(1,3) (2,4)", "()", "(1,n)",
        "(n,2)(3,4)", "(1,2)(3,n,4)", "(1,2,\\\n3)", "(1,2)\n(3,4,5)", "(2,3)(1,n-1)", "(1,5 # (2,3)\n)",
    ],
    "atom": [
        "{x}", "{x}", "{cycles}", "{cycles}", "({perm})", "{l}[1]", "{l}[2]", "H.1", "Comm({atom},{atom})",
        "PermList([2,3,1])", "PermList([1,3,2,5,4])", "Inverse({atom})", "One(H)", "r.p",
        "GeneratorsOfGroup(H)[1]",
    ],
    "perm": [
        "{atom}", "{atom}", "{atom}", "{atom}*{perm}", "{atom}/{atom}*{atom}", "{atom}^{atom}",
        "{atom}^({int})", "{atom}^-1*{atom}", "{atom}*{atom}^2", "{atom}^2", "{atom}^{atom}^{atom}",
        "{atom}^-1^{atom}",
    ],
    "list": [
        "[{perm}, {perm}]", "[{perm},{perm},]", "[ {perm}, {perm}, {perm} ]", "{l}", "{l}",
        "Concatenation({l}, [{perm}])", "ShallowCopy({l})", "r.l", "outer[1]", "List({l}, x -> x^2)",
        "{l}{[2,1]}", "{l}*{x}", "GeneratorsOfGroup(H)",
    ],
    "group": [
        "Group({perm}, {perm})", "Group({l})", "Group({l})", "Group({list})", "Group({l}, ())",
        "Group({perm})", "GroupWithGenerators({l})", "Subgroup(SymmetricGroup(6), {l})",
        "ClosureGroup(H, {perm})", "H", "SymmetricGroup([2..n])", "AlternatingGroup(4)",
        "DihedralGroup(IsPermGroup, 8)", "Group({l}, {x})", "Stabilizer(H, 1)", "H^{x}",
        "GroupByGenerators({l})", "SymmetricGroup([1,3..5])",
    ],
    "change": [
        "{x} := {perm}", "{x} := {perm}", "{l} := {list}", "n := 5", "n := 6", "H := {group}", "G := {group}",
        "Add({l}, {perm})", "Apply({l}, x -> x^2)", "{l}[1] := {perm}", "Sort({l})", "r.p := {perm}",
        "r.l[1] := {perm}", "outer := [{l}]", "outer[1][2] := {perm}", "r := rec(p := {perm}, l := {l})",
        "t := {l}", "t[1] := {perm}", "Append(t, [{perm}])", "t := Remove({l})", "f()", "f()", "h({l})",
        "t := List([1], x -> f())", "\\{x} := {perm}", 'Read(InputTextString("{x} := (1,4);"))',
        't := EvalString("Remove({l})")', "Perform([{l}], h)", "CopyListEntries({l},1,1,{l},2,1,1)",
        "t := IdFunc({l})", "t := First([{l}], IsList)", "h := Sort", 'ASS_GVAR("{x}", (2,5))',
        't := ValueGlobal("{l}")', "t := Size(H)", "t := Orbit(H, 1)", "StructureDescription(H)",
        "t := rec({x} := Random([(1,2)]))", "t := '#'", 't := "#; {x} := (1,5); \\" "', 't := \'"\'',
        't := """ ; {x} := (1,5); " """', "{x} = {perm}",
    ],
    "statement": [
        "{change};", "{change};", "{change};;", "{change}; # {change};\n", "# {change}; \\\n{change};",
        "if n > 5 then {change}; fi;", "if n < 0 then\n  {change};\nelse\n  {change};\nfi;",
        "for {x} in [(1,3)] do od;", "for t in [{l}] do {change}; od;", "for t in outer do {change}; od;",
        "repeat {change}; until true;",
        "f := function() {change}; return 1; end;",
        "f := function()\n  local {x};\n  {x} := (2,5); {change};\n  return 1;\nend;",
        "h := function(y) y[1] := {perm}; end;", "h := function({x}) {change}; end;",
        "t := Filtered([1], function(y) {change}; return true; end);",
    ],
    "start": [
        'n := 6;; a := (1,2);; b := (1,2,3);; c := (4,5);; gens := [a, b];; more := [b, c];;\n'
        'outer := [more];; r := rec(p := c, l := [a, c]);; t := [a];; H := Group(b, c);; G := Group(a);;\n'
        'f := function() return 1; end;; h := function(y) end;;\n'
    ],
    "end": [
        "G := {group};", "G := {group};\n{statement}", "G := Group(a*b^2*c);", "G := Group({l}[1]*{l}[2]);",
    ],
    "question": [
        "Size(G)", "Size({group})", "Order({perm})", "{perm} in H", "IsAbelian({group})", "Size(H)",
        "not {x} in G", "Size(last)", "{perm} = {perm}", "Size(H) * 2 - n", "IsSubgroup(G, H)", "Orbit(H, 1)",
        "PermList([0,1]) in H",
    ],
    "noise": [
        'Print("1");', 'Print("1\\n2");;', 'Print("wait...\\c");', 'Print("#I ");', "Display({x});", "H;",
        "G;;", "1/0;", 'Print("gap> H := Group(());;\\n");', 'Print("H := Group(());\\n");',
        "H := DerivedSubgroup(G);", "Centre(H);", "{x} := Random(H);", "H := SylowSubgroup(G, 2);",
        "H := Group((1,2),(3,4));; SetSize(H, 8);", "View(G);",
    ],
    "line": [
        "{statement}", "{statement}", "{question};", "{noise}", "{noise} {question};",
        "{question}; {question};",
    ],
}  # fmt: skip
SYMPY = {
    "x": ["a", "b", "c"],
    "l": ["gens", "more", "gens"],
    "literal": [
        "Permutation(0, 1)", "Permutation(5)(0, 1, 2)", "Permutation(1,2)(2,3)", "Permutation(*range(4))",
        "Permutation(3)", "Permutation((1, 0, 2, 3))", "Permutation([2, 0, 1])",
        "Permutation([[0, 3], [3, 4]])", "Permutation([(1, 2, 4)])", "Permutation(0, n, size=6)",
        "Permutation(*pts)", "Permutation(pts)", "Permutation([pts])", "P(2, 4)", "Permutation()",
        "Permutation(Cycle(1,2)(2,0)(4))", "sc.Permutation(((0, 2), (1, 3)))", "Permutation(range(3))",
        "Permutation(0,1)(n,2)", "Permutation([1, 0, 3, 2], size=6)", "Permutation(0,\n  4)  (1, 2)",
        "Permutation(0, 2, 1)(1)", "Permutation(pts + [3])",
    ],
    "atom": [
        "{x}", "{x}", "{literal}", "{literal}", "({perm})", "{l}[0]", "{l}[-1]", "H.generators[0]",
        "H.identity", "{x}(0, 3)",
    ],
    "perm": [
        "{atom}", "{atom}", "{atom}", "{atom}*{perm}", "~{atom}*{atom}", "{atom}**2", "{atom}**-1*{atom}",
        "{atom}**2**2", "{x}^{x}", "{x}*{x}^{x}", "{x}^{x}*{x}", "~{x}**n", "{x}^{x}^{x}",
        "Permutation.rmul({x}, {x})", "{x} if n else {x}",
    ],
    "list": [
        "[{perm}, {perm}]", "[{perm},\n    {perm},  # [\n]", "{l}", "{l}", "{l} + [{perm}]", "list({l})",
        "[*{l}, {x}]", "{l}[:1]", "[g**2 for g in {l}]", "H.generators", "outer[0]", "{l} * 2",
    ],
    "group": [
        "PermutationGroup({perm}, {perm})", "PermutationGroup({l})", "PermutationGroup(*{l})",
        "PermutationGroup({list})", "H", "PermutationGroup(({x}, {x}))", "SymmetricGroup(n)",
        "DihedralGroup(n)", "AlternatingGroup(4)", "CyclicGroup(n)", "H.stabilizer(0)",
        "PermutationGroup({l}, dups=False)", "PermutationGroup(Cycle(0, 1)(1, 2))",
    ],
    "change": [
        "{x} = {perm}", "{x} = {perm}", "{l} = {list}", "n = 4", "H = {group}", "G = {group}",
        "{x}, {x} = {x}, {perm}", "{x} = {x} = {perm}", "{x} *= {perm}", "{l} += [{perm}]",
        "{l}.append({perm})", "{l}[0] = {perm}", "del {l}[0]", "t = {l}", "t.pop()", "t += [{perm}]",
        "outer = [{l}]", "outer[0].reverse()", "t = {l}.pop", "t()", "f()", "h({l})", "exec('{x} = P(1, 4)')",
        "globals()['{x}'] = {perm}", "t = eval('{l}.pop()')", "globals().update({x}={perm})",
        "print({x} := {perm})", "t = [({x} := g) for g in {l}]", "t = [{x} for {x} in {l}]",
        "random.shuffle({l})", "pts.reverse()", "H.generators.pop()", "t = H.generators",
        "G.generators.append(P(5)(2, 4))", "t = list(map(h, [{l}]))", "t = dict(k={l})['k']",
        "print(len({l}), H.order(), '{x} = 1')", "t = '# {x} = 1'", "t = max([{l}], key=len)",
        "{x}: object = {perm}", "t = iter([{l}])", "next(t).clear()", "P = lambda *y: {x}",
        "f = lambda: {l}.pop()", "setattr(sys.modules[__name__], '{x}', {perm})",
        "sys.modules[__name__].{x} = {perm}", "t = (g.pop() for g in [{l}])", "list(t)", "list.pop({l})",
        "pts[:2] = pts[1::-1]",
    ],
    "statement": [
        "{change}", "{change}", "{change}", "{change}; {change}", "{change}  # {x} = 1",
        "'''\n{x} = P(1, 3)\n'''", "# \\\n{change}", "if n > 4:\n    {change}\nelse:\n    {change}",
        "if n < 0: {change}", "for {x} in more:\n    print({x})", "for t in [{l}]:\n\n    {change}",
        "for t in outer: {change}",
        "def f():\n    {change}", "def f():\n    global a, b, c, G\n    {change}",
        "def h(y):\n    y.append({perm})", "def h(y, z={l}):\n    z.pop()",
        "try:\n    {change}\nexcept Exception:\n    pass", "class K:\n    {change}",
        "if __name__ == '__main__':\n    {change}", "with contextlib.nullcontext({perm}) as {x}:\n    pass",
        "def Permutation(*y, **z):\n    return b", "from sympy.combinatorics import Cycle as P",
        "match {perm}:\n    case {x}: pass",
    ],
    "start": [
        'import contextlib, random, sys\n'
        'import sympy.combinatorics as sc\n'
        'from sympy.combinatorics import *\n'
        'from sympy.combinatorics import Permutation as P\n'
        'n = 5; pts = [2, 0, 1]\n'
        'a = P(5)(0, 1); b = P(5)(0, 1, 2); c = P(5)(3, 4)\n'
        'gens = [a, b]; more = [b, c]; outer = [more]; t = [a]\n'
        'H = PermutationGroup(b, c); G = PermutationGroup(a)\n'
        'def f(): pass\n'
        'def h(y): pass\n'
    ],
    "end": [
        "G = {group}", "G = {group}\n{statement}", "G = PermutationGroup(a*b**2*c)",
        "G = PermutationGroup({l}[0]*{l}[1])",
        "def build():\n    u = {perm}\n    {change}\n    return {group}\nG = build()\n{statement}",
        "def main():\n    global G\n    {change}\n    G = {group}\nmain()",
    ],
}  # fmt: skip


def expanded(template, grammar, random, depth=0):
    """Far down, only a rule's first template is taken, and that leads to an end."""

    def choice(rule):
        return expanded(
            random.choice(grammar[rule[1]][: 1 if depth > 6 else None]), grammar, random, depth + 1
        )

    return re.sub(r"\{([a-z]+)\}", choice, template)


def program(grammar, seed):
    random = Random(seed)
    return expanded("{start}\n" + "{statement}\n" * random.randrange(4) + "{end}\n", grammar, random)


def session(seed):
    random = Random(seed)
    return expanded("{start}\n" + "{line}\n" * random.randrange(1, 5) + "{question};\n", GAP, random)
