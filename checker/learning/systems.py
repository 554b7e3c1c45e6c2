"""Systems of equations in unknown permutations of the states: their solutions and their consequences."""

from typing import Any

from ..ledger import LOOP, Ledger
from ..reading import array, boolean, brief, choice, fields, integer, require
from .equations import Action, System
from .folding import Folding

COMMON = "query states unknowns equations answer "


def read_off(system: System, action: Action) -> tuple[dict[str, dict[str, str]], dict[str, list[str]]]:
    """For each unknown, the images of states that are states, and the states whose images are not."""
    system.ledger.hold(LOOP * len(system.states) * len(system.unknowns))
    known, missing = {}, {}
    for name, images in zip(system.unknowns, action.images[::2], strict=True):
        known[name] = {x: y for x in system.states if (y := images.get(x, x)) in system.states}
        missing[name] = [state for state in system.states if state not in known[name]]
    return known, missing


def solution(system: System, permutations: Any) -> tuple[Action, str]:
    """Permutations of the states in which every equation holds, and their wording."""
    action = Action(system, permutations, system.equations)
    require(action.keeps_to(system.states), "the solution moves a point that is no state")
    return action, brief(", ".join(map(" = ".join, permutations.items())) or "with no unknowns")


def check_solved(system: System, claim: Any, permutations: Any, evidence: Any) -> str:
    """A solution whose every image is forced is the only one."""
    (trace,) = fields(evidence, "trace", "the evidence")
    action, listed = solution(system, permutations)
    require(Folding(system, trace).forced() == read_off(system, action)[0], "some image is not forced")
    return f"has exactly one solution, {listed}"


def check_contradictory(system: System, claim: Any, permutations: Any, evidence: Any) -> str:
    """Equations that merge two states have no solution. The suspects are enough to take away."""
    trace, action = fields(evidence, "trace action", "the evidence")
    folding = Folding(system, trace)
    require(folding.met is not None, "the trace merges no two states")
    require(permutations == {}, "a contradictory system has no permutations")
    conflict = [integer(number, "an equation's number") for number in array(claim["conflict"], "conflict")]
    require(conflict == folding.used, "the conflict is not what the trace uses")
    statement = f"has no solution, as the equations numbered {brief(str(conflict))} contradict each other"
    if not array(claim["suspects"], "suspects"):
        require(action is None, "an action needs suspects")
        return statement
    others = dict(system.equations)
    require(all(others.pop(integer(n, "a suspect"), None) for n in claim["suspects"]), "no such suspect")
    Action(system, action, others)
    return f"{statement}; without {brief(str(claim['suspects']))} no contradiction can be derived"


def check_open(system: System, claim: Any, permutations: Any, evidence: Any) -> str:
    """What fails in an action on more points, where all the equations hold, cannot be derived from them."""
    trace, action = fields(evidence, "trace action", "the evidence")
    known, missing = read_off(system, Action(system, action, system.equations))
    require(Folding(system, trace).forced() == known, "the trace does not force the action's images")
    require(claim["forced"] == known, "the forced images are misstated")
    require(claim["missing"] == missing, "the missing images are misstated")
    require(any(missing.values()), "no image is missing")
    forced, count = sum(map(len, known.values())), len(system.states) * len(system.unknowns)
    statement = f"is open: {forced} of its {count} images can be derived, and no other, nor a contradiction"
    if permutations == {}:
        return f"{statement} (it may have no solution, one or many)"
    return f"{statement}; a solution, perhaps not the only one, is {solution(system, permutations)[1]}"


STATUSES = {
    "solved": ("", check_solved),
    "contradictory": ("conflict suspects", check_contradictory),
    "open": ("forced missing", check_open),
}


def check_learn(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The system is solved, contradictory or open."""
    keys, rule = STATUSES[choice(claim.get("answer"), "status", STATUSES, "the answer")]
    fields(claim, COMMON + keys, "the claim")
    _, permutations = fields(claim["answer"], "status permutations", "the answer")
    system = System(claim, ledger)
    return f"{system.text} {rule(system, claim, permutations, evidence)}"


def check_follows(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """An equation follows if folding takes its path to its end, and not if it alone fails in some action."""
    answer = boolean(claim.get("answer"), "the answer")
    line = fields(claim, COMMON + ("equation" if answer else "refuted equation"), "the claim")[-1]
    system = System(claim, ledger)
    question = system.equation(line)
    if answer:
        folding = Folding(system, fields(evidence, "trace", "the evidence")[0], question)
        if folding.met:
            return f"{brief(line)} follows from {system.text}, which is contradictory"
        require(folding.find(folding.tip) == system.states[question[2]], "the path does not reach its end")
        return f"{brief(line)} follows from {system.text}"
    action = Action(system, fields(evidence, "action", "the evidence")[0], system.equations)
    require(not action.holds(question), "the equation holds in the action")
    require(claim["refuted"] is action.keeps_to(system.states), "refuted must say if only states are moved")
    if claim["refuted"]:
        return f"{brief(line)} does not follow from {system.text}: it fails in a solution"
    return f"{brief(line)} cannot be derived from {system.text}: it fails in an action on more points"
