"""A roof truss, of steel or of wood."""

from panelpoint.wood.design import Design
from panelpoint_xl.report.chapters import Chapters, Source
from panelpoint_xl.report.kinds.roof_truss.steel import SteelReport
from panelpoint_xl.report.kinds.roof_truss.wood import WoodReport


def chapters(source: Source) -> Chapters:
    return (WoodReport if isinstance(source.result, Design) else SteelReport)(source).chapters()
