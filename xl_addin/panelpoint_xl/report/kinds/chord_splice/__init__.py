"""The reports of one chord splice, and of every splice of the I-35W bridge."""

from panelpoint.splice.node import NodeCheck
from panelpoint_xl.report.chapters import Chapters, Source
from panelpoint_xl.report.kinds.chord_splice import bridge, single


def chapters(source: Source) -> Chapters:
    return single.chapters(source) if isinstance(source.result, NodeCheck) else bridge.chapters(source)
