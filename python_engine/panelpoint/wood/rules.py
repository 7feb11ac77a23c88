"""What is questioned in a wood roof truss. The facts are named as the workbook names its inputs."""

from panelpoint.findings import DOUBT, NOTE, UNCHECKED, Flag, rule
from panelpoint.measures import Inch
from panelpoint.roof.loads import LEAST_ROOF_LIVE
from panelpoint.roof.snow import STEEPEST
from panelpoint.roof.usual import Usual
from panelpoint.wood.quantities import THICKNESS
from panelpoint.wood.strength import CLOSE_SPACING, bearing_needed

DRY = 19.0  # percent: the most moisture for which the design values hold
LONGEST_GRAVITY_DURATION = 1.25  # that of roof live load
TRIMMED = 0.5  # in; a plate that stands out farther cannot be set back
SEMI_RIGID = 0.5  # the fixity that is assumed for a semi-rigid peak
TELLTALES = ("tension_0", "shear_0")  # the values by which a plate is known to be MT20

USUAL = (
    Usual("pitch", "The pitch", 1.5, 18, "in 12"),
    Usual("spacing", "The spacing", 10, 144, "in"),
    Usual("overhang", "The overhang", 3.5, 60, "in", or_zero=True),
    Usual("bearing", "The bearing length", 1.5, 12, "in"),
    Usual("top_bracing", "The spacing of the purlins", 1, 11, "ft", or_zero=True),
    Usual("bottom_bracing", "The spacing of the bottom chord's braces", 1.3, 20, "ft", or_zero=True),
    Usual("top_live", "The top chord's live or snow load", 10, 180, "psf", or_zero=True),
    Usual("top_dead", "The top chord's dead load", 2.5, 45, "psf"),
    Usual("bottom_live", "The bottom chord's live load", 5, 80, "psf", or_zero=True),
    Usual("attic_live", "The attic's live load", 10, 60, "psf", or_zero=True),
    Usual("bottom_dead", "The bottom chord's dead load, with its own weight,", 1.5, 45, "psf"),
    Usual("lumber_duration", "The lumber's load duration factor, for a gravity load,", 0.9, LONGEST_GRAVITY_DURATION),
    Usual("plate_duration", "The plates' load duration factor, for a gravity load,", 0.9, LONGEST_GRAVITY_DURATION),
    Usual("dead_duration", "The load duration factor for dead load", 0.9, 1),
    Usual("ceiling_duration", "The load duration factor for a ceiling's live load", 0.9, LONGEST_GRAVITY_DURATION),
    Usual("roof_duration", "The load duration factor for roof live load", 0.9, LONGEST_GRAVITY_DURATION),
    Usual("attic_duration", "The load duration factor for an attic's live load", 0.9, LONGEST_GRAVITY_DURATION),
    Usual("snow_duration", "The load duration factor for snow", 0.9, 1.15),
    Usual("wind_duration", "The load duration factor for wind", 0.9, 1.6),
    Usual("longest_stock", "The longest lumber", 8, 32, "ft"),
    Usual("snow_heavy", "The multiple of the live load on the loaded slope", 1, 2),
    Usual("live_limit", "The least span over live load deflection", 120, 1000),
    Usual("total_limit", "The least span over total deflection", 120, 1000),
    Usual("compression_limit", "The greatest L'/d in compression", 10, 50),
    Usual("tension_limit", "The greatest L'/d in tension", 10, 80),
)


@rule(
    "wide_spacing", NOTE, "repetitive", "The trusses are over 24 in apart, so no repetitive member increase is taken."
)
def _wide_spacing(repetitive: float, spacing: float) -> Flag:
    flag: Flag = 1 if repetitive == 1 and spacing > CLOSE_SPACING else 0
    return flag


@rule(
    "wet_lumber",
    DOUBT,
    "moisture",
    "The moisture content changes only the weight. The strengths and the creep are still those of dry lumber.",
)
def _wet_lumber(moisture: float) -> Flag:
    flag: Flag = 1 if moisture > DRY else 0
    return flag


@rule(
    "one_sided_deflection",
    NOTE,
    "snow_heavy",
    "The deflections are for the uniform live load, and not for the heavier one-sided snow.",
)
def _one_sided_deflection(snow_heavy: float, snow_light: float, chord_sag: float) -> Flag:
    flag: Flag = 1 if max(snow_heavy, snow_light) > 1 and chord_sag == 0 else 0
    return flag


@rule(
    "typed_reach",
    NOTE,
    "perpendicular_reach",
    "The web joints rest on the y that is typed. Confirm it for a pull of {pull:.0f} lb across the grain of each ply.",
)
def _typed_reach(pull: float, perpendicular_limit: float, perpendicular_reach: float) -> Flag:
    flag: Flag = 1 if pull > perpendicular_limit and perpendicular_reach > 0 else 0
    return flag


@rule(
    "no_attic",
    UNCHECKED,
    "attic_live",
    "The ceiling is not checked under an attic's live load alone. An attic without storage takes 10 psf.",
)
def no_attic(ceiling_live: float) -> Flag:
    flag: Flag = 1 if ceiling_live < 10 else 0
    return flag


@rule(
    "undrifted_snow",
    UNCHECKED,
    "ground_snow",
    "The top chord's {top_live} psf has the duration of snow, and is more than the ground snow of {ground_snow} psf. "
    "Its drift is checked only from the ground snow: type the site's.",
)
def undrifted_snow(top_live: float, lumber_duration: float, ground_snow: float, pitch: float) -> Flag:
    heavier: Flag = 1 if top_live > max(ground_snow, LEAST_ROOF_LIVE) and pitch <= STEEPEST else 0
    flag: Flag = heavier if lumber_duration > 1 and lumber_duration < LONGEST_GRAVITY_DURATION else 0
    return flag


@rule(
    "pinned_forces",
    UNCHECKED,
    "frame_forces",
    "The axial forces are the pin-jointed truss's alone. The frame's own are larger in the webs, often by a sixth.",
)
def pinned_forces(frame_forces: float) -> Flag:
    flag: Flag = 1 if frame_forces == 0 else 0
    return flag


@rule(
    "no_chord_sag",
    UNCHECKED,
    "chord_sag",
    "The deflection is that of a joint. A chord sags between its joints too, often by more.",
)
def no_chord_sag(chord_sag: float) -> Flag:
    flag: Flag = 1 if chord_sag == 0 else 0
    return flag


@rule("short_bearing", NOTE, "bearing", "To resist crushing, each bearing must be at least {needed:.2f} in long.")
def _short_bearing(reaction: float, crushing: float, plies: float, csi_limit: float, bearing: float) -> Flag:
    needed: Inch = bearing_needed(reaction, crushing, plies, csi_limit)
    flag: Flag = 1 if needed > bearing and reaction > plies * THICKNESS * bearing * crushing * csi_limit else 0
    return flag


TRUSS = (
    *(_wet_lumber, no_attic, undrifted_snow, pinned_forces, no_chord_sag),
    *(_short_bearing, _wide_spacing, _one_sided_deflection, _typed_reach),
)


@rule("web_braces", NOTE, "", "Each {place} needs continuous lateral bracing: {braces}, evenly spaced along it.")
def _web_braces(braces: float) -> Flag:
    flag: Flag = 1 if braces > 0 else 0
    return flag


@rule(
    "lumber_values",
    DOUBT,
    "",
    "The {place}'s grade has Fb {f_b}, Ft {f_t}, Fc perp {f_perp} and Fc {f_c} psi. In sawn lumber Ft is below Fb, "
    "Fc perp is below Fc, and Fb is within three times Ft: check the table of grades.",
)
def _lumber_values(f_b: float, f_t: float, f_perp: float, f_c: float) -> Flag:
    flag: Flag = 1 if f_t > f_b or f_perp > f_c or f_b > 3 * f_t else 0
    return flag


@rule(
    "long_piece",
    UNCHECKED,
    "longest_stock",
    "The {place} needs a piece {piece_length:.2f} ft long, and the longest stock is {longest_stock} ft. "
    "Its added splice is not designed.",
)
def _long_piece(piece_length: float, longest_stock: float) -> Flag:
    flag: Flag = 1 if piece_length > longest_stock else 0
    return flag


@rule(
    "long_stud",
    DOUBT,
    "longest_stud",
    "The {place} is {piece_length:.1f} ft of Stud grade, which is sold up to {longest_stud} ft. Use another grade.",
)
def _long_stud(piece_length: float, longest_stud: float, is_stud: float) -> Flag:
    flag: Flag = 1 if is_stud == 1 and piece_length > longest_stud else 0
    return flag


MEMBER = (_lumber_values, _long_stud, _long_piece, _web_braces)


@rule(
    "plate_stands_out",
    NOTE,
    "",
    "The plate at the {place} joint stands out {projection:.2f} in past the truss. Only the part on the wood counts.",
)
def _stands_out(projection: float) -> Flag:
    flag: Flag = 1 if projection > 0 and projection <= TRIMMED else 0
    return flag


@rule(
    "plate_does_not_fit",
    DOUBT,
    "use_height",
    "The plate at the {place} joint stands out {projection:.2f} in past the truss, so it cannot be built as it is. "
    "Use deeper lumber, or another ply.",
)
def _does_not_fit(projection: float) -> Flag:
    flag: Flag = 1 if projection > TRIMMED else 0
    return flag


@rule("small_plate", NOTE, "use_height", "The plate fixed at the {place} joint is under its least size.")
def _small_plate(height: float, length: float, least_height: float, least_length: float) -> Flag:
    flag: Flag = 1 if height < least_height or length < least_length else 0
    return flag


PLATE = (_does_not_fit, _stands_out, _small_plate)


@rule("unused_fixity", DOUBT, "semi_rigid", "The fixity that is typed is not used, since the peak is not semi-rigid.")
def _unused_fixity(semi_rigid: float, is_semi_rigid: float) -> Flag:
    flag: Flag = 1 if semi_rigid != SEMI_RIGID and is_semi_rigid == 0 else 0
    return flag


@rule(
    "plate_label", DOUBT, "plate_type", "The type of plate is only a label: its steel values are still those of MT20."
)
def _plate_label(named_mt20: float, valued_as_mt20: float) -> Flag:
    flag: Flag = 1 if named_mt20 == 0 and valued_as_mt20 == 1 else 0
    return flag


UNUSED = (_unused_fixity, _plate_label)  # of what a workbook can be given, and a design does not take
