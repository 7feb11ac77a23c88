"""What a layout workbook has room for, beyond what any gusset workbook has."""

from panelpoint.gusset.layout.model import LINE_ROOM, SHARED_ROOM, SLOPING_ROOM
from panelpoint_xl.templates.kit import Records
from panelpoint_xl.templates.readers.gusset_names import PLIES

CORNER, PATCH, LISTED = Records("corner", 32), Records("patch", 12), Records("hole", 400)
READING = Records("reading", 400)
PLY = Records("ply", [ply.title for ply in PLIES], named_cells=False)
TRIAL = Records("trial", LINE_ROOM + SLOPING_ROOM + SHARED_ROOM, named_cells=False)

# The arguments of the layout functions: those that all take, and then those that the searches take too.
TABLES = "{corner.x:y},{member.read_name:read_even_rows},{ply.side:fu},{hole.member:y},{patch.plate:loss}"
EVERY_TABLE = TABLES + ",{net_allowance},{reading.x:plate},{bearing_width}"

# For each input that can choose a trial: what it chooses and from which rows, and the section that then rates it.
PINNED = {
    "sloping_trial": ("sloping section", range(LINE_ROOM + 1, LINE_ROOM + SLOPING_ROOM + 1)),
    "shared_trial": ("two-member block", range(LINE_ROOM + SLOPING_ROOM + 1, len(TRIAL) + 1)),
}
TRIAL_SECTIONS = {key: LINE_ROOM + n for n, key in enumerate(PINNED, 1)}
