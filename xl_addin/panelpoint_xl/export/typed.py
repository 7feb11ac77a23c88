"""Make numbers of the inputs that were typed with units, since no ordinary formula reads those."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from panelpoint import units
from panelpoint.errors import InputError
from panelpoint.quantity import Quantity
from panelpoint_xl.export.agreement import differences
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.formula.syntax import Node
from panelpoint_xl.functions.arguments import Choice
from panelpoint_xl.headless import Recalculation, calls
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.graph import Graph


class Conversion(NamedTuple):
    cell: Cell
    typed: str
    value: float | str  # text, for a choice that was typed with curly quotes or the like
    unit: str


def convert_typed(original: Recalculation, trees: Mapping[Cell, Node]) -> tuple[Recalculation, list[Conversion]]:
    """Change the inputs in the document itself, and recalculate it.

    Text stays where two calls read it in different units, or where some formula would then give another value.
    """
    document = original.document
    conversions = list(_conversions(document, trees))
    if not conversions:
        return original, []
    document.constants.update({conversion.cell: conversion.value for conversion in conversions})
    converted = Recalculation(document)
    if changed := set(differences(original, converted)):
        graph = Graph(
            document, [anchor for anchor, (_, array) in document.formulas.items() if array or anchor in changed]
        )
        for conversion in list(conversions):
            if any(not changed.isdisjoint(graph.filled_by(reader)) for reader in graph.readers(conversion.cell)):
                conversions.remove(conversion)
                document.constants[conversion.cell] = conversion.typed
        converted = Recalculation(document)
    document.edited.update(conversion.cell for conversion in conversions)
    return converted, conversions


def _conversions(document: Document, trees: Mapping[Cell, Node]) -> Iterator[Conversion]:
    texts = {cell: value for cell, value in document.constants.items() if isinstance(value, str)}
    read_in: dict[Cell, set[str | None]] = defaultdict(set)  # None: as a choice
    for cell, kind in calls.read_as(document, trees, texts):
        if isinstance(kind, Quantity | Choice):
            read_in[cell].add(kind.unit if isinstance(kind, Quantity) else None)
    for cell, (unit, *others) in sorted(read_in.items()):
        typed = texts[cell]
        if others:
            continue
        if unit is None:
            if units.tidy(typed) != " ".join(typed.split()):
                yield Conversion(cell, typed, units.tidy(typed), "")
            continue
        try:
            yield Conversion(cell, typed, units.parse(typed, unit), unit)
        except InputError:  # "n/a", or a slip that the copy refuses as the add-in does
            continue
