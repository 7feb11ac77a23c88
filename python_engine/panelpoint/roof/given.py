"""The symbols by which a working names the inputs of a roof."""

from collections.abc import Mapping

from panelpoint.working import Working

Symbols = Mapping[str, tuple[str, str, str]]  # the field, the unit and the meaning of each


def offer(work: Working, record: object, symbols: Symbols) -> None:
    """Each field of `record` that was given."""
    for symbol, (field, unit, meaning) in symbols.items():
        if (value := getattr(record, field)) is not None:
            work.offer(symbol, value, unit, meaning)


def times(factor: float, symbol: str) -> str:
    return symbol if factor == 1 else f"{factor!r} * {symbol}"
