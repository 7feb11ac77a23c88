"""The font and colors of every workbook. An export uses them without loading openpyxl."""

FONT = "Arial"
NAVY, RED, GREEN, GRAY, AMBER = "1F3864", "C00000", "2E6B1F", "7F7F7F", "8A5A00"
