"""Add the export's few looks to a workbook's styles, and leave its own as they are."""

import copy
from enum import Enum

from lxml import etree

from panelpoint_xl.export.page import Look
from panelpoint_xl.headless.package import MAIN, Element
from panelpoint_xl.templates.kit.palette import FONT, NAVY, RED

VIOLET = "E4D7F5"  # of a stored value
STALE = "STALE"

_ORDER = ("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs", "tableStyles")
_FIRST_FREE_FORMAT = 164

# size, bold, text color, fill, horizontal alignment
_LOOKS = {
    Look.TITLE: (13, True, "FFFFFF", NAVY, "left"),
    Look.HEADING: (9, True, NAVY, "D9E1F2", "left"),
    Look.PROSE: (9, False, "000000", "", "left"),
    Look.VALUE: (9, False, "000000", "", "left"),
    Look.STORED: (9, False, "000000", VIOLET, "left"),
}


class Alarm(Enum):
    """How a cell looks while the stored values are out of date."""

    BANNER = "white on red"
    VALUE = "a word in place of the value"


def fragment(xml: str) -> Element:
    """An element of the spreadsheet namespace, from text of our own."""
    return etree.fromstring(f'<x xmlns="{MAIN[1:-1]}">{xml}</x>')[0]


def in_order(parent: Element, element: Element, order: tuple[str, ...]) -> Element:
    """Put an element where the file format wants it: after those that `order` lists up to its own kind."""
    earlier = {MAIN + tag for tag in order[: order.index(element.tag.removeprefix(MAIN)) + 1]}
    parent.insert(max((i + 1 for i, child in enumerate(parent) if child.tag in earlier), default=0), element)
    return element


class Styles:
    def __init__(self, root: Element) -> None:
        self.root = root
        self._known: dict[object, str] = {}

    def look(self, look: Look) -> str:
        if look not in self._known:
            size, bold, color, fill, side = _LOOKS[look]
            face = f'{"<b/>" * bold}<sz val="{size}"/><color rgb="FF{color}"/><name val="{FONT}"/>'
            font = self._add("fonts", fragment(f"<font>{face}</font>"))
            self._known[look] = self._add(
                "cellXfs",
                fragment(
                    f'<xf numFmtId="0" fontId="{font}" fillId="{self._fill(fill) if fill else 0}" borderId="0" '
                    f'xfId="0" applyFont="1" applyFill="1" applyAlignment="1"><alignment horizontal="{side}" '
                    f'vertical="center" wrapText="{int(look is Look.PROSE)}"/></xf>'
                ),
            )
        return self._known[look]

    def marked(self, style: str) -> str:
        """A cell's own style, with the fill of a stored value."""
        if style not in self._known:
            formats = self._list("cellXfs")
            marked = copy.deepcopy(formats[int(style)]) if int(style) < len(formats) else fragment("<xf/>")
            marked.attrib.update({"fillId": self._fill(VIOLET), "applyFill": "1"})
            self._known[style] = self._add("cellXfs", marked)
        return self._known[style]

    def alarm(self, alarm: Alarm) -> str:
        if alarm not in self._known:
            color, fill, format = ("FFFFFF", RED, "") if alarm is Alarm.BANNER else (RED, "FDE9E7", self._stale())
            font = f'<font><b/><color rgb="FF{color}"/></font>'
            shade = f'<fill><patternFill patternType="solid"><bgColor rgb="FF{fill}"/></patternFill></fill>'
            self._known[alarm] = self._add("dxfs", fragment(f"<dxf>{font}{format}{shade}</dxf>"))
        return self._known[alarm]

    def _stale(self) -> str:
        used = [int(format.get("numFmtId", "0")) for format in self.root.iter(MAIN + "numFmt")]
        code = ";".join([f"&quot;{STALE}&quot;"] * 4)
        format = f'<numFmt numFmtId="{max([_FIRST_FREE_FORMAT - 1, *used]) + 1}" formatCode="{code}"/>'
        self._add("numFmts", fragment(format))
        return format

    def _fill(self, color: str) -> str:
        if ("fill", color) not in self._known:
            pattern = f'<patternFill patternType="solid"><fgColor rgb="FF{color}"/></patternFill>'
            self._known["fill", color] = self._add("fills", fragment(f"<fill>{pattern}</fill>"))
        return self._known["fill", color]

    def _list(self, tag: str) -> Element:
        found = self.root.find(MAIN + tag)
        return in_order(self.root, fragment(f"<{tag}/>"), _ORDER) if found is None else found

    def _add(self, tag: str, element: Element) -> str:
        listing = self._list(tag)
        listing.append(element)
        listing.set("count", str(len(listing)))
        return str(len(listing) - 1)
