"""Making and collecting forged certificates."""

import copy
import importlib
import pkgutil
from typing import NamedTuple


class Forgery(NamedTuple):
    name: str
    certificate: dict
    reason: str  # a part of the rejection's message


def changed(certificate, path, value):
    """A copy with the value at a dotted path, such as "evidence.words.0", replaced."""
    result = place = copy.deepcopy(certificate)
    *route, last = (int(key) if key.lstrip("-").isdigit() else key for key in path.split("."))
    for key in route:
        place = place[key]
    place[last] = value
    return result


def all_forgeries():
    """Each forgery in tests/forgeries, with the name of its module."""
    package = importlib.import_module("tests.forgeries")
    for module in pkgutil.iter_modules(package.__path__):
        for forgery in importlib.import_module(f"tests.forgeries.{module.name}").forgeries():
            yield module.name, forgery


def about(query, generators, evidence, **own):
    """A certificate written by hand."""
    names = [f"a{i + 1}" for i in range(len(generators))]
    claim = {"query": query, "generators": list(generators), "names": names, **own}
    return {"format": "permcert/1", "claim": claim, "evidence": evidence}


def described(base, steps, program=(), jordan=()):
    """The evidence for a group."""
    return {"jordan": list(jordan), "program": list(program), "base": base, "steps": steps}


def wreath(factor, *groups, program=()):
    """The evidence for a wreath step."""
    return {"program": list(program), "factor": factor, "groups": list(groups)}
