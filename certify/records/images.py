"""The images of a map: one for each generator, in their order or under their names."""

import json
import re
from collections.abc import Mapping
from typing import Any

from certify.groups.permutation import Group, Permutation
from certify.notation import opened, read_group
from certify.notation.objects import json_value
from certify.records.claims import Claim
from certify.records.kinds import read_generators
from certify.records.verdicts import brief
from certify.support.errors import InputError
from certify.support.remarks import remark

ARROW = r"""["']?\s*(?::=|=>|=|:|\|?->|→|↦)"""


def read_images(value: Any, claim: Claim) -> tuple[Permutation, ...]:
    """One permutation for each generator. A word is in the group's own generators, whatever is labelled."""
    names = claim.group.names
    with opened(value) as content:
        refuse_other_generators(content, claim.group)
        if (pairs := labelled(content, names)) is not None:
            if sorted(str(label) for label, _ in pairs) != sorted(set(names)):
                raise InputError(
                    f"images under the generators' names need each of {brief(', '.join(names))} just once, "
                    "as in a = (1,2), b = ()"
                )
            given = {label: claim.reader.element(image, claim.group) for label, image in pairs}
            return tuple(given[name] for name in names)
        images = read_generators(content, claim)  # a pipe can be read only once
    if len(images) != len(names):
        raise InputError(
            f"the group has {len(names)} generator{'s' * (len(names) != 1)}, and each needs one image, "
            f"but {len(images)} {'is' if len(images) == 1 else 'are'} given; write () for the identity"
        )
    if isinstance(value, str) and (start := re.match(r"\s*([A-Za-z]\w*)", value)) and start[1] not in names:
        arrows = ", ".join(f"{name} -> {image}" for name, image in zip(names, images, strict=True))
        remark(f"this is about one map, which takes the generators in order: {brief(arrows)}")
    return images


def refuse_other_generators(content: Any, group: Group) -> None:
    """The images in an action belong to its own generators, and not to others on the same points."""
    record = json_value(content) if isinstance(content, str) and '"action"' in content else content
    action = record.get("claim", record) if isinstance(record, Mapping) else getattr(record, "claim", None)
    if isinstance(action, Mapping) and action.get("query") == "action" and "generators" in action:
        own = read_group(action["generators"])
        if own.generators != group.generators and own.support() == group.support():
            raise InputError(
                "this action was found for other generators; give the group as it was given there"
            )


def labelled(content: Any, names: tuple[str, ...]) -> list[tuple[Any, Any]] | None:
    """Each label and what stands under it; None if no generator's name is a label."""
    if isinstance(content, Group) and set(content.names) == set(names):
        content = dict(zip(content.names, content.generators, strict=True))
    if isinstance(content, Mapping):
        return list(content.items()) if any(key in names for key in content) else None
    if isinstance(content, list | tuple) and all(isinstance(each, str) for each in content):
        content = "\n".join(content)
    if not isinstance(content, str) or not names:
        return None
    start, *parts = re.split(rf"(?<!\w)({'|'.join(map(re.escape, names))}){ARROW}", content)
    if parts and start.lstrip().startswith("{"):
        try:
            return list(json.loads(content, object_pairs_hook=list))
        except (ValueError, RecursionError):
            return []
    if parts and start.strip():
        return []
    return [*zip(parts[::2], (part.strip(" \t\n,;") for part in parts[1::2]), strict=True)] or None
