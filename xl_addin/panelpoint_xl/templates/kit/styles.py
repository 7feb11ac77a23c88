"""The look of every workbook, as named cell styles."""

from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side

from panelpoint_xl.templates.kit.palette import AMBER, FONT, GRAY, NAVY, RED

_HAIR, _THIN = Side("thin", color="D9D9D9"), Side("thin", color="A6A6A6")
_RULED, _BOXED = Border(bottom=_HAIR), Border(_THIN, _THIN, _THIN, _THIN)
_DOTS = Side("dotted", color="A6A6A6")
_DOTTED = Border(_DOTS, _DOTS, _DOTS, _DOTS)

# name: size, bold, text color, fill, horizontal alignment, border
_STYLES: dict[str, tuple[float, bool, str, str, str, Border | None]] = {
    "title": (13, True, "FFFFFF", NAVY, "left", None),
    "heading": (9, True, NAVY, "D9E1F2", "left", None),
    "heading column": (9, True, NAVY, "D9E1F2", "right", None),
    "column": (9, True, "000000", "F2F2F2", "center", _BOXED),
    "label": (9, False, "000000", "", "left", _RULED),
    "unit": (9, False, "595959", "", "center", _RULED),
    "note": (8, False, "595959", "", "left", _RULED),
    "input": (9, False, "0000C0", "FFF5C2", "right", _BOXED),
    "input words": (9, False, "0000C0", "FFF5C2", "left", _BOXED),
    "optional input": (9, False, "0000C0", "FFFDF3", "right", _DOTTED),
    "optional input words": (9, False, "0000C0", "FFFDF3", "left", _DOTTED),
    "status": (8, True, RED, "", "left", _RULED),
    "number": (9, False, "000000", "", "right", _RULED),
    "strong number": (9, True, "000000", "", "right", _RULED),
    "default": (9, False, "595959", "", "right", _RULED),
    "words": (9, False, "000000", "", "left", _RULED),
    "strong words": (9, True, "000000", "", "left", _RULED),
    "helper": (8, False, GRAY, "", "right", None),
    "prose": (9, False, "000000", "", "left", None),
    "notice": (9, True, AMBER, "FFF2CC", "left", None),
    "warning": (9, False, AMBER, "", "left", None),
    "headline": (12, True, "000000", "", "left", None),
    "verdict": (10, True, RED, "", "left", None),
}
_ONE_LINE = ("number", "strong number", "default", "helper")


def font_size(style: str) -> float:
    size, bold, *_ = _STYLES[style]
    return size * (1.06 if bold else 1)


def wraps(style: str) -> bool:
    return style not in _ONE_LINE


def style_name(style: str) -> str:
    return f"PP {style}"


def named_styles() -> list[NamedStyle]:
    return [
        NamedStyle(
            style_name(name),
            font=Font(name=FONT, size=size, bold=bold, color=color),
            fill=PatternFill("solid", fgColor=fill) if fill else PatternFill(),
            border=border or Border(),
            alignment=Alignment(
                horizontal=side, vertical="center", wrap_text=wraps(name), indent=int(name in ("note", "words"))
            ),
        )
        for name, (size, bold, color, fill, side, border) in _STYLES.items()
    ]
