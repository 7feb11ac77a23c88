"""What only a person at Excel can confirm. `doctor --report` ends with it, and docs/install.md has the same list."""

CHECKLIST = (
    "Start Excel. It shows no warning, and has a PanelPoint tab.",
    "Choose PanelPoint > New Workbook > Filled with an example > gusset_fhwa_lrfr. While it opens, press Esc a few "
    "times. The Summary reads 1.06, and Formulas > Calculation Options is as you had it.",
    "On the Inputs sheet, type 0.75 as the plate thickness: the rating falls at once. Type 99: there is no rating, "
    "and the Checks sheet names that cell. Undo both.",
    "Save, close and open the workbook, and close it again. Excel asks nothing, about links or about saving.",
    "Choose Insert Function, and the category PanelPoint. GUSSET_BLOCKSHEAR has help for each argument.",
    "Select a resistance on the Plate sheet, and choose Explain Cell. Then choose PDF Report, and save it where you "
    "keep your work, on OneDrive if you use that. The PDF opens.",
    "In Microsoft 365 or Excel 2024, choose Export > For Microsoft 365 and Excel 2024. Open the copy, and type 0.75 "
    "as the plate thickness. It gives the same rating as the workbook did.",
    "Have a colleague who has the add-in open the saved workbook, and change the thickness. The rating follows.",
)
