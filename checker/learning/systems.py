"""Systems of equations in unknown permutations of the states: their solutions and their consequences."""

import re
from typing import Any

from ..ledger import LOOP, Ledger
from ..reading import array, boolean, brief, choice, fields, integer, require, text
from .equations import POINT, Action, System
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


def model(system: System, cycles: Any, places: Any, equations: Any = None) -> Action:
    """Permutations, and a point for each unobserved state, in which every equation holds."""
    require(
        type(places) is dict and places.keys() == system.unobserved.keys(),
        "each unobserved state needs a place",
    )
    require(all(re.fullmatch(POINT, text(x, "a place")) for x in places.values()), "a place must be a point")
    return Action(system, cycles, system.equations if equations is None else equations, places)


def placed(system: System, value: Any, keys: str, what: str) -> list[Any]:
    """The values of an object's keys, and last its `places`, which it has just if a state is unobserved."""
    return fields(value, f"{keys} places", what) if system.unobserved else [*fields(value, keys, what), {}]


def solution(system: System, permutations: Any, places: Any) -> tuple[Action, str]:
    """Permutations of the states in which every equation holds, and their wording."""
    action = model(system, permutations, places)
    require(action.keeps_to(system.states), "the solution moves a point that is no state")
    return action, brief(", ".join(map(" = ".join, (permutations | places).items())) or "with no unknowns")


def check_places(folding: Folding, claim: Any, action: Action) -> None:
    """The trace forces just those of the action's places that are states, and the claim lists them."""
    system = folding.system
    places = {name: x if x in system.states else None for name, x in action.places.items()}
    require(folding.identified() == places, "the trace does not force the places of the unobserved states")
    require(claim.get("unobserved", {}) == places, "the unobserved states are misstated")


def check_solved(system: System, claim: Any, permutations: Any, places: Any, evidence: Any) -> str:
    """A solution whose every image and place is forced is the only one."""
    (trace,) = fields(evidence, "trace", "the evidence")
    action, listed = solution(system, permutations, places)
    folding = Folding(system, trace)
    require(folding.forced() == read_off(system, action)[0], "some image is not forced")
    check_places(folding, claim, action)
    return f"has exactly one solution, {listed}"


def check_contradictory(system: System, claim: Any, permutations: Any, places: Any, evidence: Any) -> str:
    """Equations that merge two states have no solution. The suspects are enough to take away."""
    trace, action = fields(evidence, "trace action", "the evidence")
    folding = Folding(system, trace)
    require(folding.met is not None, "the trace merges no two states")
    require(permutations == places == {}, "a contradictory system has no permutations")
    conflict = [integer(number, "an equation's number") for number in array(claim["conflict"], "conflict")]
    require(conflict == folding.used, "the conflict is not what the trace uses")
    statement = f"has no solution, as the equations numbered {brief(str(conflict))} contradict each other"
    if not array(claim["suspects"], "suspects"):
        require(action is None, "an action needs suspects")
        return statement
    others = dict(system.equations)
    require(all(others.pop(integer(n, "a suspect"), None) for n in claim["suspects"]), "no such suspect")
    model(system, action, {}, others)
    return f"{statement}; without {brief(str(claim['suspects']))} no contradiction can be derived"


def check_open(system: System, claim: Any, permutations: Any, places: Any, evidence: Any) -> str:
    """What fails in an action on more points, where all the equations hold, cannot be derived from them."""
    trace, *given = placed(system, evidence, "trace action", "the evidence")
    known, missing = read_off(system, action := model(system, *given))
    folding = Folding(system, trace)
    require(folding.forced() == known, "the trace does not force the action's images")
    check_places(folding, claim, action)
    require(claim["forced"] == known, "the forced images are misstated")
    require(claim["missing"] == missing, "the missing images are misstated")
    unobserved = claim.get("unobserved", {})
    require(any(missing.values()) or None in unobserved.values(), "no image is missing")
    forced, count = sum(map(len, known.values())), len(system.states) * len(system.unknowns)
    statement = f"is open: {forced} of its {count} images can be derived, and no other, nor a contradiction"
    found = (f"{name} is {'not derived' if x is None else x}" for name, x in unobserved.items())
    statement += f"; {brief(', '.join(found))}" * bool(unobserved)
    if permutations == places == {}:
        return f"{statement} (it may have no solution, one or many)"
    return (
        f"{statement}; a solution, perhaps not the only one, is {solution(system, permutations, places)[1]}"
    )


STATUSES = {
    "solved": ("", check_solved),
    "contradictory": ("conflict suspects", check_contradictory),
    "open": ("forced missing", check_open),
}


def check_learn(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The system is solved, contradictory or open."""
    keys, rule = STATUSES[choice(claim.get("answer"), "status", STATUSES, "the answer")]
    stated = "unobserved" in claim and rule is not check_contradictory
    fields(claim, COMMON + keys + " unobserved" * stated, "the claim")
    system = System(claim, ledger)
    require(bool(system.unobserved) or not stated, "the claim has the unknown key 'unobserved'")
    _, permutations, places = placed(system, claim["answer"], "status permutations", "the answer")
    return f"{system.text} {rule(system, claim, permutations, places, evidence)}"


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
        end = folding.find(system.vertex(question[2]))
        require(folding.find(folding.tip) == end, "the path does not reach its end")
        return f"{brief(line)} follows from {system.text}"
    action = model(system, *placed(system, evidence, "action", "the evidence"))
    require(not action.holds(question), "the equation holds in the action")
    require(claim["refuted"] is action.keeps_to(system.states), "refuted must say if only states are moved")
    if claim["refuted"]:
        return f"{brief(line)} does not follow from {system.text}: it fails in a solution"
    return f"{brief(line)} cannot be derived from {system.text}: it fails in an action on more points"
