"""Targets with don't-care points, such as <2,1,?,?>."""

import re
from collections.abc import Sequence

from certify.groups.permutation import Group
from certify.notation.cycles import repeated
from certify.notation.formulas.latex import from_latex
from certify.notation.formulas.typography import ASSIGNED
from certify.notation.limits import numbers
from certify.notation.objects import value_of
from certify.notation.prose import without_comments
from certify.notation.text import Text, brief
from certify.notation.values.conversions import as_points
from certify.notation.values.scope import Scope
from certify.support.errors import InputError
from certify.support.remarks import remark

BRACKETS = ("<>", "[]", "⟨⟩", "{}")


def pattern_from(content: object, group: Group) -> dict[int, int] | None:
    """The images that a text states, or a list in which None or "?" leaves one open."""
    if isinstance(content, str):
        return _pattern_in(Text(content), group)
    if not isinstance(content, list | tuple) or not any(map(_is_open, content)):
        return None
    stated = value_of([each for each in content if not _is_open(each)], Scope(""))
    images = iter(as_points(stated))
    return _stated_images([None if _is_open(each) else next(images) for each in content], group)


def _is_open(item: object) -> bool:
    return item is None or (isinstance(item, str) and item == "?")


def _pattern_in(text: Text, group: Group) -> dict[int, int] | None:
    """The images that a text states, or None if it has no question mark."""
    text = without_comments(text)
    if "?" not in text.string:
        return None
    text = from_latex(text).strip(" \t\n;.").sub(rf"\A{ASSIGNED}\s*+", "")
    if text.string[:1] + text.string[-1:] in BRACKETS:
        text = text.part(1, len(text.string) - 1)
    text = text.sub(r"[\s,](?:\.\.\.|…)\s*+\Z", "")
    if gap := re.search(r"(?:\A|,)\s*+,", text.string):
        raise text.error("an image or a ? is missing before this comma", gap.end() - 1)
    images: list[int | None] = []
    for word in re.finditer(r"[0-9]++(?![^\s,?])|\?|[^\s,]++", text.string.replace('"', " ")):
        if not re.fullmatch(r"[0-9]+|\?", word[0]):
            raise text.error(
                f"{brief(word[0])} is neither a point nor a ?; write a target as <2,1,?,?>", word.start()
            )
        with text.at(word.start()):
            images.append(None if word[0] == "?" else numbers([word[0]])[0])
    with text.at():
        return _stated_images(images, group)


def _stated_images(images: Sequence[int | None], group: Group) -> dict[int, int]:
    """The list starts at 0 if it holds 0, or if the group moves 0, which a question mark may then hide."""
    stated = [image for image in images if image is not None]
    if (point := repeated(stated)) is not None:
        raise InputError(f"{brief(point)} is the image of two points")
    first = 0 if 0 in stated or 0 in group.support() else 1
    if first < min(group.support(), default=0):
        remark("this target holds 0, so its points start at 0; GROUP does not move that point")
    return {point: image for point, image in enumerate(images, first) if image is not None}
