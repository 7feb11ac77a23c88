"""The sheets that describe a bridge's members and floor, and their code values."""

from collections.abc import Mapping
from dataclasses import fields

from panelpoint.bridge.model import Bridge
from panelpoint.bridge.parts import DECK_RULES, INVENTORY, OPERATING, Deck, MemberDetail, Parts
from panelpoint_xl.functions.catalog import bridge_members as m
from panelpoint_xl.functions.catalog.bridge_columns import NO, YES
from panelpoint_xl.templates.kinds.bridge.tables import Room, lay_out
from panelpoint_xl.templates.kit import NA, Book, Sheet

ELSEWHERE = 40  # rows
_CONFIRM = "To be confirmed."

# The label and the note of each code value.
_MEMBER_FACTORS = {
    "phi_yield": ("φ, yield", "LRFR and MBE."),
    "phi_fracture": ("φ, fracture", "LRFR and MBE."),
    "punched_holes": ("Rp, holes punched full size", "Rivet holes are taken as bolt holes are."),
    "phi_compression": ("φ, compression of a rolled member", "0.90 before 2015."),
    "phi_built_up": ("φ, compression of a built-up member", f"Made before 1991; else 0.95. {_CONFIRM}"),
    "phi_lfr_compression": ("Factor on compression, LFR and VDOT", ""),
    "system_riveted": ("φs, riveted or bolted members", ""),
    "system_welded": ("φs, welded members", "A single rod or eyebar too."),
    "system_eyebars": ("φs, two or more eyebars or rods", ""),
    "least_product": ("Least φc φs", ""),
    "k_riveted": ("K, riveted, bolted or welded ends", "For LFR, to be confirmed."),
    "k_pinned": ("K, pinned ends", _CONFIRM),
    "welded_ties": ("Coefficient for welded ties", _CONFIRM),
    "perforated_plate": ("Slenderness coefficient, perforated plate", _CONFIRM),
    "head_width": (
        "Eyebar head: net width over the body's",
        "A smaller head reduces the width that is rated. " + _CONFIRM,
    ),
    "head_end": ("Eyebar head: end over the body's width", "Likewise."),
    "limit_compression": ("Advised KL/r in compression", _CONFIRM),
    "limit_reversal": ("Advised L/r with reversal", _CONFIRM),
    "limit_tension": ("Advised L/r in tension", _CONFIRM),
}
_FLOOR_FACTORS = {
    "k_c": ("kc, flange of a rolled beam", _CONFIRM),
    "k_p": ("Coefficient of Lp", "1.1 in the 10th edition of AASHTO LRFD."),
    "service_steel": ("Service stress over Fy, noncomposite", ""),
    "service_composite": ("Service stress over Fy, composite", ""),
    "long_term": ("Multiple of n, for long-term load", _CONFIRM),
    "least_product": ("Least φc φs", ""),
    "system_floor_beam": ("φs, floor beams in bending", f"Under simple-span stringers. {_CONFIRM}"),
    "close_spacing": ("No φs on floor beams within", "Of each other."),
    "service_inventory": ("Service II: live load, inventory", ""),
    "service_legal": ("Service II: legal and emergency", ""),
    "service_operating": ("Service II: operating and permit", ""),
    "overload_inventory": ("LFR overload: live load, inventory", _CONFIRM),
    "overload_operating": ("LFR overload: any other", _CONFIRM),
    "loaded_width": ("Width of a lane load", "On a floor beam."),
}


def section_room(room: Room) -> int:
    """A sized truss has room for a section for each member of one half."""
    return min(room.members // (2 if room.staged else 4), 120)


def beam_room(room: Room) -> int:
    return room.deck + 4 if room.staged else 16


def member_sheets(book: Book, room: Room, bridge: Bridge) -> None:
    parts, sections = bridge.parts or Parts(), {"section": "{profile.name}"}
    sheet = book.sheet("Member sections", "cross sections of the members", (19, 13, 6, 6, *[10] * 17))
    intro = (
        "Leave this sheet blank to rate no members. An I-shape's flanges, and a channel's web, lie against the "
        "gussets. For tension give the hole to deduct, and U or the end connection's length. An replaces the parts' "
        "holes, and Q their effective widths. The last four columns are for the form Typed, which has no parts."
    )
    sheet.figure("member_sections", rows=12)
    lay_out(sheet, m.SECTIONS, section_room(room), parts.sections, "Sections", intro, repeats=False)

    sheet = book.sheet("Section parts", "what each section is made of", (19, 13, 14, *[9.5] * 14))
    intro = (
        "One row for each part: the form says how many pieces it has. Give a current AISC name, or the dimensions. An "
        "angle's depth, or the leg named first, lies in the plane of the truss. A round rod has only a width. Count "
        "the holes in one piece, on one section; for a staggered path, also its holes, diagonal steps, stagger and "
        "gage."
    )
    lay_out(sheet, m.PARTS, 5 * section_room(room) // 2, parts.section_parts, "Parts", intro, offered=sections)

    sheet = book.sheet("Member details", "each member's section, bracing and loss", (12, 19, *[11] * 10))
    intro = (
        "A loss thins every piece of its part along the whole member, and a rod loses that part of its diameter. Web "
        "and flanges are those of the rolled shape. With no truss named, it is on both."
    )
    lay_out(sheet, m.LOSSES, room.losses, parts.losses, "Section loss", intro, repeats=False)
    intro = (
        "If blank: good condition, riveted ends, braced both ways at the member's ends, and no moment. Moments are "
        "unfactored sizes in the plane of the truss; the live one is the design vehicle's. An I-shape's flexural "
        "resistance is worked out, and any other's is typed."
    )
    rows = parts.members or [MemberDetail(member.name) for member in bridge.members if room.staged]
    lay_out(sheet, m.DETAILS, room.members, rows, "Members", intro, offered=sections, repeats=False)


def floor_sheets(book: Book, room: Room, bridge: Bridge) -> None:
    parts = bridge.parts or Parts()
    typed = vars(parts.floor) if parts.floor else {}
    sheet = book.sheet("Floor", "deck, stringers and added weight")
    sheet.paragraph("Leave the deck and the stringers blank to rate no floor. Both are centered on the roadway.")

    def number(key: str, label: str, note: str = "", optional: bool = False) -> None:
        value = typed.get(key)
        line = sheet.input(key, label, m.NUMBERS[key], None if optional and not value else value, default=NA, note=note)
        line.optional = optional

    def flag(key: str, label: str, note: str, given: Mapping[str, object] = typed, optional: bool = True) -> None:
        value = YES if given.get(key) else NO if key in given and not optional else None
        sheet.choice(key, label, m.CHOICES[key], value, default='""', note=note).optional = optional

    sheet.heading("Deck")
    sheet.choice(
        "deck_type", "Kind of deck", m.CHOICES["deck_type"], typed.get("deck_type"), default='""'
    ).optional = False
    number("deck_width", "Width, out to out")
    number("deck_weight", "Weight, DC", "Of the deck alone. The beams' own weight is added.")
    number("railing_weight", "Curb and railing on each edge, DC", "All on the exterior stringer. Type 0 for none.")
    number("wearing_weight", "Wearing surface, DW", "From curb to curb. Type 0 for none.")
    sheet.heading("A concrete deck")
    number("deck_thickness", "Structural thickness", optional=True)
    number("modular_ratio", "Modular ratio, n", optional=True)
    number("deck_fc", "Concrete strength, f'c", "For composite stringers.", optional=True)
    number("haunch", "Haunch", "From the top of the steel to the slab.", optional=True)
    sheet.heading("Stringers")
    number("stringer_count", "Number of stringers")
    number("stringer_spacing", "Spacing")
    note = f"A concrete deck in full contact does, if it has not cracked away. {_CONFIRM}"
    flag("deck_braces", "The deck braces their top flanges", note, optional=False)
    flag("diaphragms", "Diaphragms make them act as one", "Adds LRFR's rigid section check of the exterior stringer.")
    sheet.heading("Weight to add to the truss's dead load")
    flag(
        "floor_weight",
        "Add the floor beams' reactions",
        "Then the DC and DW on the Inputs sheet are only what is besides.",
    )
    flag(
        "self_weight",
        "Add the members' own weight",
        "Then the DC on the Nodes sheet is only what is besides.",
        vars(parts),
    )
    typed = vars(parts)
    number(
        "details_allowance",
        "Allowance on it for details",
        "Gussets, lacing, rivets and bracing: 0.3 adds 30%.",
        optional=True,
    )

    sheet = book.sheet("Floor beams", "stringers and floor beams", (19, 8, 10, *[9.5] * 18))
    intro = (
        "One row for each of the four kinds of beam, by a current AISC name or by its dimensions. Add a row with a "
        "node for a floor beam that differs, or for the stringers of the panel that starts there. If the unbraced "
        "length is blank, the stringers brace a floor beam, and the Floor sheet says what braces a stringer. A cover "
        "plate is centered, on the bottom flange, and its length is between the points where it is fully developed. "
        "A loss runs the whole beam, except that at the ends, which is for shear alone."
    )
    lay_out(sheet, m.BEAMS, beam_room(room), parts.beams, "Beams", intro, repeats=False)

    sheet = book.sheet("Elsewhere", "ratings made elsewhere", (36, 30, 24))
    intro = (
        "The deck, bearings, pins or anything else, so that the posting table is whole. Give each a row for "
        f"{INVENTORY}, one for {OPERATING}, and one for each vehicle on the Vehicles sheet."
    )
    lay_out(sheet, m.ELSEWHERE, ELSEWHERE, parts.elsewhere, "Rating factors", intro)


def factors_sheets(book: Book) -> None:
    sheet = book.sheet("Member factors", "code values of members and floor")
    sheet.paragraph(
        "None has been checked against a printed specification. Those marked to be confirmed were not found in any "
        "published source either. Load and condition factors are on the Factors sheet."
    )
    each = zip(
        ("Truss members", "Stringers and floor beams"),
        m.FACTORS.items(),
        (_MEMBER_FACTORS, _FLOOR_FACTORS),
        strict=True,
    )
    for heading, (prefix, record), words in each:
        sheet.heading(heading, Sheet.DEFAULTS)
        for own in fields(record):
            label, note = words[own.name]
            sheet.input(prefix + own.name, label, m.NUMBERS[prefix + own.name], default=repr(own.default), note=note)

    sheet = book.sheet("Deck factors", "distribution to an interior stringer", (24, *[11] * 7))
    intro = (
        "The stringer spacing over a divisor gives lanes in LRFR and MBE, and wheel lines in LFR and VDOT. Past the "
        "widest spacing, or where a divisor is blank, the lever rule is used. A concrete deck has its own formulas in "
        "LRFR. Every value here is to be confirmed."
    )
    lay_out(sheet, m.DECK_RULES, len(Deck), DECK_RULES, "Divisors", intro, keep=True)
