"""One gusset joint in print, whether it was measured, drawn, or is part of a bridge."""
