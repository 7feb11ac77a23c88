"""Where the first release's add-in looks for its ribbon's actions. Each now says how to replace that add-in."""

import xlwings as xw


def _outdated(*_: object) -> list[object]:
    return [False, 'This add-in is from an earlier PanelPoint. Close Excel, and run "panelpoint install" again.']


_outdated.__annotations__ = {}  # xlwings would take them for converters
copy_path = new_workbook = explain = report = reference = xw.func(_outdated)
