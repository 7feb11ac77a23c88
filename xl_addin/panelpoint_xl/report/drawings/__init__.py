"""The drawings of each kind of structure, made from the engine's results on a `report.canvas.Drawing`."""
