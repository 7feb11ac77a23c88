"""A gusset joint whose lengths were derived from its drawing."""

from collections.abc import Iterator
from itertools import product

from panelpoint.gusset.check import Check
from panelpoint.gusset.joint import ChordSplice, Member
from panelpoint.gusset.layout.assessment import DrawnRating
from panelpoint_xl.report.chapters import Chapters, Part, Source, Where
from panelpoint_xl.report.content import Heading
from panelpoint_xl.report.drawings import plate
from panelpoint_xl.report.drawings.gusset import case_of
from panelpoint_xl.report.gusset import drawn as drawn_notes
from panelpoint_xl.report.gusset.cells import WorkbookCells
from panelpoint_xl.report.gusset.pages import JointPages
from panelpoint_xl.report.kinds.gusset import joint_chapters
from panelpoint_xl.templates.readers.gusset_layout import reader_of
from panelpoint_xl.templates.readers.gusset_names import BLOCKS, PLATE_A, PLATE_B

_PLATES = {"": PLATE_A.key, "_A": PLATE_A.key, "_B": PLATE_B.key}
_OF_SECTION = {"t_g": "gross", "t_n": "net", "t_v": "gross", "t_t": "net"}
_OF_MEMBER = {"t_f": "bearing", "t_w": "whitmore", "t_p": "partial"}
_OF_MEMBER |= {
    f"t_{key}_{n}": f"block_{n}_{plane}" for n in BLOCKS for key, plane in (("v", "shear"), ("t", "tension"))
}


class _LayoutCells(WorkbookCells):
    """A length that is not typed is cited at the cell that derives it."""

    def resistance(self, check: Check) -> dict[str, Where]:
        cells = super().resistance(check) | dict(self._thicknesses(check))
        return {symbol: self._derived(str(name)) for symbol, name in cells.items()}

    def _thicknesses(self, check: Check) -> Iterator[tuple[str, str]]:
        """That which remains on each plane, unless it was typed as a percentage."""
        place = case_of(check).place
        if isinstance(place, ChordSplice):
            return
        kind, planes = ("member", _OF_MEMBER) if isinstance(place, Member) else ("section", _OF_SECTION)
        own = f"{kind}_{self._numbers[place.name]}"
        for (tag, ply), (symbol, plane) in product(_PLATES.items(), planes.items()):
            if self.reader.inputs[f"{own}_{ply}_loss_{plane}"] is None:
                yield symbol + tag, f"{own}_{ply}_left_{plane}"

    def _derived(self, name: str) -> str:
        inputs, (*place, key) = self.reader.inputs, name.split("_", 2)
        derived = "_".join([*place, "derived", "whitmore_width" if key == "width" else key])
        typed = inputs[derived.replace("_derived", "")] is not None
        return derived if inputs.cell(derived) and not typed else name


def chapters(source: Source) -> Chapters:
    drawn: DrawnRating = source.result
    reader = reader_of(source.inputs)
    pages = JointPages(drawn.rating, _LayoutCells(reader), everything=source.everything, drawn=drawn)
    joint = joint_chapters(pages, reader, drawn_notes.NOT_SEARCHED)
    return joint._replace(
        picture=plate.whole(drawn.survey, 215),
        working=[*_thickness(drawn), *joint.working],
        notes={"How the lengths are derived": [*drawn_notes.derivation([drawn])], **joint.notes},
        unused={*joint.unused, "least_spacing", "least_edge", "assumed_outline", "bearing_width"}
        - {key for key in ("least_spacing", "least_edge", "bearing_width") if source.inputs[key] is not None},
    )


def _thickness(drawn: DrawnRating) -> Iterator[Part]:
    if maps := [*plate.maps(drawn)]:
        yield Heading("Thickness from the readings")
        yield from maps
