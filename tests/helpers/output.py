import re


def without_progress(text):
    """What a command printed, less the lines that only a slow run adds."""
    return re.sub(r"(?m)^progress: .*\n", "", text)
