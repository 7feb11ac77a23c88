"""The errors that a user can cause. Their messages are written to be shown as they are."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager


class PanelPointError(Exception):
    """Something that the user can fix."""


class InputError(PanelPointError, ValueError):
    """An input that cannot be right. The message says which, what was given and what is expected."""

    def within(self, place: str) -> "InputError":
        return InputError(f"{place}: {self}")


@contextmanager
def located(place: str) -> Iterator[None]:
    """Put `place` (a member, a row) in front of any input error raised inside."""
    try:
        yield
    except InputError as error:
        raise error.within(place) from None


def suggestion(given: str, known: Iterable[str]) -> str:
    """A sentence that offers the known name nearest to a misspelt one, or nothing."""
    from difflib import get_close_matches

    spelt = {name.casefold(): name for name in known}
    near = get_close_matches(given.casefold(), spelt, n=1)
    return f" Did you mean {spelt[near[0]]}?" if near else ""
