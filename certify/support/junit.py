"""JUnit XML, which most CI systems show."""

import re
from collections import Counter
from itertools import groupby
from typing import NamedTuple
from xml.etree import ElementTree

NOT_XML = re.compile("[^\t\n\r -\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


class Test(NamedTuple):
    """`fault` is failure, error or skipped, or empty for a pass. `label` names its kind."""

    file: str
    name: str
    fault: str
    label: str
    message: str
    details: str
    seconds: float = 0


def junit(title: str, tests: list[Test]) -> bytes:
    """A test suite for each file."""
    root = ElementTree.Element("testsuites", totals(title, tests))
    for file, grouped in groupby(tests, lambda test: test.file):
        listed = list(grouped)
        suite = ElementTree.SubElement(root, "testsuite", totals(file, listed))
        for test in listed:
            seconds = f"{test.seconds:.4f}"
            case = ElementTree.SubElement(
                suite, "testcase", classname=fit(file), name=fit(test.name), time=seconds
            )
            if test.fault:
                fault = ElementTree.SubElement(case, test.fault, type=test.label, message=fit(test.message))
                fault.text = fit(test.details)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)) + b"\n"


def totals(name: str, tests: list[Test]) -> dict[str, str]:
    """The attributes of a suite."""
    faults = Counter(test.fault for test in tests)
    return {
        "name": fit(name),
        "tests": str(len(tests)),
        "failures": str(faults["failure"]),
        "errors": str(faults["error"]),
        **({"skipped": str(faults["skipped"])} if faults["skipped"] else {}),
        "time": f"{sum(test.seconds for test in tests):.3f}",
    }


def fit(text: str) -> str:
    """Text with the characters that XML forbids spelt out."""
    return NOT_XML.sub(lambda match: ascii(match[0])[1:-1], text)
