import platform
from datetime import datetime
from importlib.metadata import version
from pathlib import Path
from typing import Annotated

import typer

from panelpoint import __version__
from panelpoint_xl.cli.host_options import ExcelOption, LibreOfficeOption, ProfileOption, chosen_hosts
from panelpoint_xl.files import FileError, check_writable, write_atomically

TROUBLE_FOUND = 1


def command(
    excel: ExcelOption = False,
    libreoffice: LibreOfficeOption = False,
    profile: ProfileOption = None,
    quick: Annotated[bool, typer.Option("--quick", help="Do not recalculate the examples.")] = False,
    kinds: Annotated[
        list[str] | None, typer.Option("--example", metavar="KIND", help="Recalculate only this one. May be repeated.")
    ] = None,
    timeout: Annotated[float, typer.Option(min=1, max=86_400, help="Seconds that Excel has for the examples.")] = 600,
    report: Annotated[
        Path | None, typer.Option("--report", metavar="FILE.txt", help="Also write the findings, to send to IT or us.")
    ] = None,
) -> None:
    """Check the installation, and say how to fix any trouble.

    Excel or LibreOffice recalculates the examples, and each value is compared with the headless one.
    """
    from panelpoint_xl.hosts.diagnosis import interpreter_works
    from panelpoint_xl.hosts.excel import doctor as excel_doctor
    from panelpoint_xl.hosts.excel.checklist import CHECKLIST
    from panelpoint_xl.hosts.libreoffice import doctor as libreoffice_doctor
    from panelpoint_xl.templates.catalog import all_templates, find_template

    if report:
        if report.suffix.lower() != ".txt":
            raise FileError(f"{report} must end in .txt")
        check_writable(report)
    named = list({template.kind: template for template in map(find_template, kinds or ())}.values())
    templates = [] if quick else named or [template for template in all_templates().values() if template.example]
    hosts = chosen_hosts(excel, libreoffice, profile)
    sections = {"Python": iter([interpreter_works()])}
    if hosts.excel:
        sections["Excel"] = excel_doctor.examine(templates, timeout)
    if hosts.libreoffice:
        sections["LibreOffice"] = libreoffice_doctor.examine(hosts.libreoffice, templates)
    troubles, lines = 0, []

    def say(line: str) -> None:
        lines.append(line)
        print(line, flush=True)

    for title, findings in sections.items():
        say(title)
        for text, remedy in findings:
            troubles += bool(remedy)
            say(f"  TROUBLE  {text}\n           {remedy}" if remedy else f"  ok       {text}")
    if not any(hosts):
        say('Neither Excel for Windows nor LibreOffice is here. "panelpoint recalc" needs neither.')
    say(f"{troubles} to fix." if troubles else "No trouble found.")
    if report:
        if hosts.excel:
            lines += ["", "To confirm by hand in Excel, in five minutes:", *(f"[ ] {step}" for step in CHECKLIST)]
        write_atomically(report, "\n".join([*_heading(), *lines, ""]).encode())
        print(f"Wrote {report}")
    if troubles:
        raise typer.Exit(TROUBLE_FOUND)


def _heading() -> list[str]:
    return [
        f"PanelPoint {__version__}, checked {datetime.now().astimezone():%Y-%m-%d %H:%M %z}",
        f"{platform.platform()}, Python {platform.python_version()}, xlwings {version('xlwings')}",
        "This report names folders on the PC. It holds nothing from your workbooks.",
        "",
    ]
