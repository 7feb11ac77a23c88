"""An .xlsx file as a zip of XML parts, opened within limits and copied without loss."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple, TypeAlias

from lxml import etree

from panelpoint_xl.files import FileError

Element: TypeAlias = etree._Element

MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
RELATION_ID = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"

MAX_UNPACKED = 200 * 2**20
MAX_TAGS = 3_000_000  # in all the parts that are read; a parsed tag takes some hundreds of bytes

_SAVE_AS = "open it in Excel or LibreOffice and save it as .xlsx"
_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"


class Relation(NamedTuple):
    kind: str  # the last word of its type, such as worksheet
    target: str


class Package:
    def __init__(self, content: bytes, name: str) -> None:
        self.content, self.name, self._tags = content, name, 0
        if not content.startswith(b"PK"):
            raise self.unusable(_what_it_is(content))
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(content))
        except (zipfile.BadZipFile, ValueError, NotImplementedError):
            raise self.damaged() from None
        self._parts = {part.filename.lower(): part for part in self._zip.infolist()}
        if sum(part.file_size for part in self._zip.infolist()) > MAX_UNPACKED:
            raise self.too_large(f"{MAX_UNPACKED // 2**20} MB unpacked")
        if "mimetype" in self._parts and "content.xml" in self._parts:
            raise self.unusable(f"is an OpenDocument (.ods) file: {_SAVE_AS}")

    @classmethod
    def open(cls, path: Path) -> "Package":
        try:
            with path.open("rb") as file:
                content = file.read(min(path.stat().st_size, MAX_UNPACKED) + 1)
        except FileNotFoundError:
            raise FileError(f"{path} does not exist: check its name and folder") from None
        except OSError as error:
            raise FileError(f"cannot read {path} ({error.strerror}): give a workbook that you may read") from None
        if len(content) > MAX_UNPACKED:
            raise FileError(f"{path} is over the limit of {MAX_UNPACKED // 2**20} MB: remove what it does not need")
        return cls(content, str(path))

    def unusable(self, problem: str) -> FileError:
        return FileError(f"{self.name} {problem}")

    def damaged(self) -> FileError:
        return self.unusable("is truncated or damaged: copy it again from its source, or restore a backup")

    def too_large(self, limit: str) -> FileError:
        return self.unusable(f"is over the limit of {limit}: remove the sheets or rows that it does not need")

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._parts

    def read(self, part: str) -> bytes:
        try:
            entry = self._parts[part.lower()]
            with self._zip.open(entry) as file:
                return file.read(entry.file_size + 1)  # never more than it declared, whatever it holds
        except RuntimeError:
            raise self.unusable("is encrypted or packed in an unknown way: save a plain copy") from None
        except (KeyError, zipfile.BadZipFile, zlib.error, EOFError, ValueError, OSError):
            raise self.damaged() from None

    def xml(self, part: str) -> Element:
        content = self.read(part)
        self._tags += content.count(b"<") - content.count(b"</")
        if self._tags > MAX_TAGS:
            raise self.too_large(f"{MAX_TAGS:,} XML elements")
        parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False, remove_comments=True)
        declared = self.unusable("declares an XML document type or entity, as no spreadsheet program does: " + _SAVE_AS)
        if b"<!DOCTYPE" in content:
            raise declared
        try:
            root = etree.fromstring(content, parser)
        except etree.XMLSyntaxError:
            raise self.damaged() from None
        if root.getroottree().docinfo.internalDTD is not None:  # in UTF-16
            raise declared
        return root

    def relations(self, part: str) -> dict[str, Relation]:
        """What `part` refers to, by relationship id. The package's own relations are those of ""."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            relation.get("Id", ""): Relation(
                relation.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, relation.get("Target", "")))[1:],
            )
            for relation in (self.xml(listing) if listing in self else ())
        }

    def replacing(self, parts: Mapping[str, bytes | None]) -> bytes:
        """The file again, with some parts changed, added or (by None) removed, and every other part as it was."""
        output, new = io.BytesIO(), {part.lower(): content for part, content in parts.items()}
        added = {part.lower(): zipfile.ZipInfo(part) for part in parts if part not in self}
        with zipfile.ZipFile(output, "w") as archive:
            for key, entry in (self._parts | added).items():
                if (content := new[key] if key in new else self.read(key)) is not None:
                    archive.writestr(zipfile.ZipInfo(entry.filename, entry.date_time), content, zipfile.ZIP_DEFLATED)
        return output.getvalue()


def serialized(root: Element) -> bytes:
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)


def _what_it_is(content: bytes) -> str:
    if not content:
        return "is empty: copy it again from its source, or restore a backup"
    if content.startswith(_OLE_SIGNATURE):
        if "EncryptedPackage".encode("utf-16-le") in content:
            return "is encrypted: open it with its password and save a copy with none"
        return f"is an old .xls workbook, or an encrypted one: {_SAVE_AS}, with no password"
    if b"\0" not in content[:4096] or content[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return f"is a text file such as a CSV, not a workbook: {_SAVE_AS}"
    return "is not a workbook: give an .xlsx or .xlsm file"
