"""A gusset joint whose lengths were measured."""

from collections.abc import Iterator

from panelpoint.gusset import geometry
from panelpoint.gusset import quantities as q
from panelpoint.working import Working
from panelpoint_xl.report.chapters import Chapters, Part, Source, Steps
from panelpoint_xl.report.content import Heading
from panelpoint_xl.report.drawings import gusset as drawings
from panelpoint_xl.report.gusset import notes
from panelpoint_xl.report.gusset.cells import WorkbookCells
from panelpoint_xl.report.gusset.pages import JointPages
from panelpoint_xl.templates.readers import gusset_names as names
from panelpoint_xl.templates.readers.gusset import Reader

MEASURED = "Blocks and sections other than those in the inputs."


def chapters(source: Source) -> Chapters:
    reader = Reader(source.inputs)
    return joint_chapters(JointPages(source.result, WorkbookCells(reader)), reader)


def joint_chapters(pages: JointPages, reader: Reader, not_searched: str = MEASURED) -> Chapters:
    rating = pages.rating
    return Chapters(
        str(rating),
        rating.method.title,
        [pages.results()],
        drawings.joint(rating),
        pages.governing(),
        pages.checks(),
        [*section_loss(reader, pages), *pages.working()],
        {
            "Assumptions": [*notes.assumptions([rating]), notes.SIGNS, *notes.sources([rating])],
            "Not checked": [
                "The truss members themselves, and the floor system.",
                *notes.not_checked([rating]),
                not_searched,
            ],
        },
        notes.unused_factors([rating]),
    )


def section_loss(reader: Reader, pages: JointPages) -> Iterator[Part]:
    """The thickness that each loss typed as a percentage leaves."""
    found: list[Part] = []
    for ply, gusset in zip((names.PLATE_A, names.PLATE_B), pages.joint.gussets, strict=False):
        work = Working()
        work.offer("t", gusset[0].thickness, "in", "plate thickness")
        for kind, places, planes in (
            ("member", reader.members, names.MEMBER_PLANES),
            ("section", reader.sections, names.SECTION_PLANES),
        ):
            for n, name, plane in ((n, name, plane) for n, name in places.items() for plane in planes):
                if (loss := reader.inputs.optional(f"{kind}_{n}_{ply.key}_loss_{plane.key}", q.Loss)) is not None:
                    work.step("t_e", geometry.thickness_after_loss, "t", loss, label=f"{kind} {name}: {plane.label}")
        found += [Steps(ply.title, work)] if work.lines else []
    yield from [Heading("Section loss"), *found] if found else []
