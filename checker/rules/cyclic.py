"""The rule for cyclic and dihedral groups, and others with a large normal cyclic subgroup."""

from collections.abc import Sequence
from math import lcm
from typing import Any

from ..ledger import LOOP
from ..permutations.arithmetic import Perm, cycles_of
from ..permutations.programs import Program
from ..permutations.space import Space
from ..reading import array, fields, integer, read_word, require


def check_cyclic(space: Space, generators: Sequence[Perm], evidence: Any) -> list[int]:
    """Let G = <r, s>, where r has order n, s^-1 r s = r^a and s^m = r^b. Then |G| <= n m.

    If a^i is not 1 modulo n for 0 < i < m, no such s^i commutes with r, and |G| = n m.
    """
    _, lines, a, m, b, words = fields(evidence, "by program multiplier index power words", "the evidence")
    a, m, b = integer(a, "the multiplier"), integer(m, "the index", 1), integer(b, "the power")
    with space.ledger.step("normal cyclic subgroup", multiplier=a, index=m, power=b) as shown:
        program = Program(space, generators, array(lines, "the program", 2))
        pair = Program(space, program.elements[-2:], [])
        r, s = pair.elements
        require(space.conjugate(r, s) == space.power(r, a), "s does not take r to that power")
        require(space.power(s, m) == space.power(r, b), "the power of s is not that power of r")
        n = lcm(*{len(cycle) for cycle in cycles_of(r)})
        space.ledger.spend(space.scan + LOOP * m * (1 + n.bit_length() // 64) ** 2)
        residue, factor = 1, a % n
        for _ in range(m - 1):
            residue = residue * factor % n
            require(residue != 1 % n, "a smaller power of s commutes with r")
        words = [read_word(word, 2) for word in array(words, "words", len(generators))]
        for generator, word in zip(generators, words, strict=True):
            require(pair.evaluate(word) == generator, "a word in r and s does not give its generator")
        shown.update(program=program, words=words, order=n)
    return [n, m]
