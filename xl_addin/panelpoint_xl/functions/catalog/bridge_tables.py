"""The tables that describe a bridge. The template lays out the same columns."""

from dataclasses import dataclass

from panelpoint.bridge import details as d
from panelpoint.bridge import imported, model
from panelpoint.bridge import quantities as q
from panelpoint.bridge.loss import Loss
from panelpoint.bridge.pasted import PastedForce
from panelpoint.bridge.rows import CHORD_ENDS, FLOOR_BEAMS, PLATES, TRUSSES
from panelpoint.gusset.joint import Plane
from panelpoint.gusset.materials import FASTENER_TYPES
from panelpoint.gusset.methods import METHODS
from panelpoint.gusset.quantities import LoadFactor
from panelpoint.vehicles import Category
from panelpoint_xl.functions.arguments import Choice
from panelpoint_xl.functions.catalog.bridge_columns import NAME, YES_OR_NO, Field, InputTable, numbers


@dataclass(frozen=True)
class VehicleRow:
    name: str
    category: str | None = None
    factor: LoadFactor | None = None
    distribution: q.Distribution | None = None
    impact: q.Impact | None = None


@dataclass(frozen=True)
class AxleRow:
    vehicle: str
    load: q.AxleLoad
    spacing: q.AxleSpacing | None = None
    greatest: q.AxleSpacing | None = None


TYPE, NODE = Field("joint_type", "type", NAME), Field("node", "node", NAME)
_CONNECTION, _SIDE = Field("connection", "connection", NAME), Field("connections", "free body", NAME)
TRUSS = Field("truss", "truss", Choice("truss, or blank for both", TRUSSES))
PLATE = Field("plate", "plate", Choice("plate, or blank for every plate", PLATES))
_CONDITION = Choice("condition", tuple(METHODS["LRFR"].condition_factors))
NODES = InputTable(
    "nodes",
    "node",
    "nodes; y is up",
    model.Node,
    Field("name", "node", NAME),
    *numbers("x=x, y=y"),
    Field("support", "support", Choice("support", model.SUPPORTS)),
    Field("deck", "deck node", YES_OR_NO, optional=False),
    *numbers("dc=DC, dw=DW"),
    may_be_empty=False,
)
MEMBERS = InputTable(
    "members",
    "member",
    "members",
    model.Member,
    *(Field(*pair, NAME) for pair in (("name", "member"), ("start", "from"), ("end", "to"))),
    Field("role", "chord or web", Choice("role", model.ROLES)),
    Field("area", "area"),
    Field("counter", "counter", YES_OR_NO),
    may_be_empty=False,
)
VEHICLES = InputTable(
    "vehicles",
    "vehicle",
    "vehicles to rate besides the design one",
    VehicleRow,
    Field("name", "vehicle", NAME),
    Field("category", "category", Choice("category", tuple(category.value for category in Category))),
    *numbers("factor=load factor, distribution=distribution, impact=impact"),
)
AXLES = InputTable(
    "axles",
    "axle",
    "the axles of your own vehicles, front first",
    AxleRow,
    Field("vehicle", "vehicle", NAME),
    *numbers("load=axle load, spacing=spacing, greatest=greatest spacing"),
)
JOINTS = InputTable(
    "joints",
    "joint",
    "nodes to rate",
    d.JointAt,
    NODE,
    TYPE,
    Field("mirrored", "mirrored", YES_OR_NO),
    Field("condition", "condition", _CONDITION, optional=True),
    Field("condition_factor", "condition factor"),
    Field("far_condition", "far truss's condition", _CONDITION),
)
LOSSES = InputTable(
    "losses",
    "loss",
    "section loss",
    Loss,
    NODE,
    Field("plane", "plane", Choice("plane", tuple(plane.value for plane in Plane)), optional=True),
    Field("place", "member or section", NAME, optional=True),
    Field("remaining", "thickness left", optional=True),
    Field("lost", "or percent lost"),
    PLATE,
    TRUSS,
)
TYPES = InputTable(
    "types",
    "type",
    "joint types",
    d.JointType,
    Field("name", "type", NAME),
    Field("fastener_type", "fasteners", Choice("fastener type", tuple(kind.name for kind in FASTENER_TYPES))),
    *numbers("plate_count=plates, thickness=thickness, F_y=Fy, F_u=Fu, diameter=diameter"),
    Field("punched_holes", "punched holes", YES_OR_NO),
    *numbers("free_edge=free edge, fastener_phi_F=fastener phi-F, fastener_F_u=fastener Fu"),
    Field("bolt_threads", "bolt threads", Choice("bolt threads", tuple(d.BOLT_THREADS))),
    Field("chord_ends", "chord ends", Choice("how chords whose share is under 1 meet", CHORD_ENDS)),
    Field("floor_beam", "floor beam", Choice("where the floor beam bears", FLOOR_BEAMS)),
    Field("slip_critical", "slip-critical", YES_OR_NO),
    labels=1,
)
CONNECTIONS = InputTable(
    "connections",
    "connection",
    "member ends",
    d.Connection,
    TYPE,
    Field("name", "connection", NAME),
    *numbers("angle=angle, share=share, count=count, length=length, pitch=pitch, gage=gage"),
    *numbers("whitmore_width=Whitmore width, whitmore_holes=holes across, end_count=end row"),
    *numbers("end_distance=end distance, fastener_share=fastener share, diameter=diameter"),
    *numbers("planes=planes, filler_ratio=filler ratio"),
)
BLOCKS = InputTable(
    "blocks",
    "block",
    "block shear patterns",
    d.BlockDetail,
    TYPE,
    _CONNECTION,
    *numbers("shear_length=shear length, shear_holes=holes in shear"),
    *numbers("tension_length=tension length, tension_holes=holes in tension"),
)
STRUTS = InputTable(
    "struts",
    "strut",
    "unbraced lengths",
    d.StrutDetail,
    TYPE,
    _CONNECTION,
    *numbers("L_1=L1, L_2=L2, L_3=L3, L_mid=Lmid, K=K, partial_length=partial plane, partial_angle=its angle"),
)
SECTIONS = InputTable(
    "sections",
    "section",
    "shear sections",
    d.SectionDetail,
    TYPE,
    _SIDE,
    Field("name", "section", NAME),
    *numbers("angle=direction, length=length, holes=holes, net_line_length=fastener line, diameter=diameter"),
)
SPLICES = InputTable(
    "splices",
    "splice",
    "chord splices, for MBE",
    d.SpliceDetail,
    TYPE,
    _SIDE,
    *numbers("gross_area=Ag, gross_modulus=Sg, eccentricity=ep, net_area=An, net_modulus=Sn"),
    *numbers("unbraced_length=unbraced length, thickness=thickness, critical_stress=Fcr, F_y=Fy, F_u=Fu"),
    Field("net_eccentricity", "net ep"),
)
FORCES = InputTable(
    "pasted",
    "pasted",
    "forces from another program",
    PastedForce,
    Field("name", "member", NAME),
    Field("load", "load", NAME),
    *numbers("force=force, least=least force"),
)
DETAILS = (JOINTS, TYPES, CONNECTIONS, BLOCKS, STRUTS, SECTIONS, SPLICES, LOSSES)
TABLES = (NODES, MEMBERS, VEHICLES, AXLES, *DETAILS, FORCES)  # those that are arguments of their own


LOAD_NAMES = InputTable(
    "load_names",
    "load_name",
    "what another program calls each load",
    imported.LoadName,
    Field("listed", "load, as listed", NAME),
    Field("load", "stands for", NAME),
    Field("factor", "times"),
)
MEMBER_NAMES = InputTable(
    "member_names",
    "member_name",
    "what another program calls each member",
    imported.MemberName,
    Field("listed", "member, as listed", NAME),
    Field("member", "stands for", NAME),
)
