"""Text patterns: * is any run of characters, ? is any one, and ~ makes the next one plain."""

import re
from functools import lru_cache


def has_wildcards(text: str) -> bool:
    return "*" in text or "?" in text or "~" in text


@lru_cache(256)
def pattern(text: str, *, whole: bool = True) -> re.Pattern[str]:
    """Each run between stars is found once and never tried again, so no pattern can be slow."""
    runs = [""]
    for part in re.findall(r"~.|[^~]", text, re.DOTALL):
        if part == "*":
            runs.append("")
        else:
            runs[-1] += "." if part == "?" else re.escape(part[-1])
    runs[-1] += r"\Z" * whole
    return re.compile(runs[0] + "".join(f"(?>.*?{run})" for run in runs[1:]), re.IGNORECASE | re.DOTALL)
