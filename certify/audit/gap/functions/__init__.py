"""The functions of GAP's library that certificates can judge, for a log and for a run alike.

Each takes an `Asker` and GAP's arguments, and gives the right value or a `Choice`, or raises `OutOfScope`.
"""

from certify.audit.gap.functions import actions, constructors, groups, maps, subgroups
from certify.audit.gap.functions.asking import FUNCTIONS, Asker

__all__ = ["FUNCTIONS", "Asker", "actions", "constructors", "groups", "maps", "subgroups"]
