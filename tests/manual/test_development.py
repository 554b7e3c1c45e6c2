"""The code that the guide for developers quotes is the real code."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_the_walk_through_quotes_the_files_that_it_names():
    page = (ROOT / "docs/development.md").read_text("utf-8")
    steps = re.findall(r"(?s)\*\*\d\. .*?`([\w/]+\.py)`(.*?)(?=\*\*\d\. |\Z)", page)
    quotes = [(path, code) for path, text in steps for code in re.findall(r"(?s)```py\n(.*?)```", text)]
    assert len(quotes) == 4 and all(code in (ROOT / path).read_text("utf-8") for path, code in quotes)
