"""Add parts to a workbook's file and take parts out of it, with the listings that name them."""

import posixpath
from collections.abc import Collection
from itertools import count

from lxml import etree

from panelpoint_xl.headless.package import RELATION_ID, Element, Package, serialized

_TYPES = "[Content_Types].xml"
_SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml"


def _listing(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _add_like_the_rest(parent: Element, tag: str, **attributes: str) -> None:
    etree.SubElement(parent, f"{{{etree.QName(parent).namespace}}}{tag}", attributes)


class Parts:
    """A part that is never asked for is copied byte for byte."""

    def __init__(self, package: Package) -> None:
        self.package = package
        self.main = next(r.target for r in package.relations("").values() if r.kind == "officeDocument")
        self.changed: dict[str, Element | None] = {}

    def xml(self, part: str) -> Element:
        """A part, to be changed in place."""
        found = self.changed.get(part)
        if found is None:
            found = self.changed[part] = self.package.xml(part)
        return found

    def remove(self, owner: str, kinds: Collection[str] | None = None) -> None:
        """The parts of these kinds that `owner` refers to, with those that only they need."""
        for key, (kind, target) in self.package.relations(owner).items():
            if kinds is not None and kind not in kinds:
                continue
            if kinds is not None:
                listing = self.xml(_listing(owner))
                listing[:] = [relation for relation in listing if relation.get("Id") != key]
            if target in self.package and target not in self.changed and kind != "image":
                self.changed[target] = self.changed[_listing(target)] = None
                types = self.xml(_TYPES)
                types[:] = [entry for entry in types if entry.get("PartName", "").lower() != f"/{target}".lower()]
                self.remove(target)

    def make_plain(self) -> None:
        """Declare the file an .xlsx, whatever it was."""
        types = self.xml(_TYPES)
        own = f"/{self.main}".lower()
        types[:] = [
            entry
            for entry in types
            if "vbaProject" not in entry.get("ContentType", "") and entry.get("PartName", "").lower() != own
        ]
        _add_like_the_rest(types, "Override", PartName=f"/{self.main}", ContentType=f"{_SPREADSHEET}.sheet.main+xml")

    def add_worksheet(self, root: Element) -> str:
        """The id by which the workbook refers to it."""
        listing = self.xml(_listing(self.main))
        used = {relation.get("Id") for relation in listing}
        for number in count(len(listing)):
            key, target = f"rId{number}", f"worksheets/sheet{number}.xml"
            part = posixpath.join(posixpath.dirname(self.main), target)
            if key not in used and part not in self.package and part not in self.changed:
                break
        self.changed[part] = root
        kind = RELATION_ID[1:].partition("}")[0] + "/worksheet"
        _add_like_the_rest(listing, "Relationship", Id=key, Type=kind, Target=target)
        _add_like_the_rest(
            self.xml(_TYPES), "Override", PartName=f"/{part}", ContentType=f"{_SPREADSHEET}.worksheet+xml"
        )
        return key

    def to_bytes(self) -> bytes:
        changed = self.changed.items()
        return self.package.replacing({part: None if root is None else serialized(root) for part, root in changed})
