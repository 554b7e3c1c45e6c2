import re

import pytest

import checker
from tests.manual.examples import FENCE, PAGES, ROOT, outdated, renewed

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


def prose(page):
    return FENCE.sub("", page.read_text("utf-8"))


def links(page):
    """Each file of the project that a page links to, with the heading, if any."""
    for target in re.findall(r"\]\((?!https?:)([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", prose(page))):
        name, _, heading = target.partition("#")
        yield (page.parent / name).resolve() if name else page.resolve(), heading


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@each_page
def test_examples_print_what_is_shown(page):
    faults = [
        f"{each.source}\n-- shown:\n{each.shown}-- printed:\n{each.printed}"
        for each in outdated(page.read_text("utf-8"))
    ]
    if faults:
        advice = f"If that is right, run: python -m tests.manual.examples {page.relative_to(ROOT)}"
        pytest.fail("\n".join([*faults, advice]), pytrace=False)


@each_page
def test_links_resolve(page):
    for target, heading in links(page):
        assert target.exists()
        assert not heading or heading in anchors(target), f"{target.name} has no heading {heading}"


def test_the_readme_lists_every_page():
    readme, *manual = PAGES
    assert {page.resolve() for page in manual} <= {target for target, _ in links(readme)}


def test_certificates_that_are_shown_are_accepted():
    fences = [fence for page in PAGES for fence in FENCE.finditer(page.read_text("utf-8"))]
    shown = [fence["body"] for fence in fences if fence["body"].startswith('{"format": "permcert/1"')]
    assert {checker.verify(text).claim["query"] for text in shown} >= {"order", "word", "coxeter", "learn"}


def test_wrong_examples_are_found_and_renewed():
    page = """
```console
$ cat group.txt
(1,2,3)
$ certify order group.txt  # it's a comment
{order}$ certify order missing.txt
{error}$ echo $?
2
$ certify orbit "(1,2)
(2,3)" 1
[1, ...]
```
```python
>>> for n in range(2):
...     print(n)
{numbers}```
"""
    wrong = page.format(order="6\n", error="", numbers="0\n")
    right = page.format(order="3\n", error="error: cannot read missing.txt: no such file\n", numbers="0\n1\n")
    assert renewed(wrong) == right
    assert not outdated(right)
