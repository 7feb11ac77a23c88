from typing import Annotated

import typer

from panelpoint_xl.cli.host_options import ExcelOption, LibreOfficeOption, ProfileOption, chosen_hosts

TROUBLE_FOUND = 1


def command(
    excel: ExcelOption = False,
    libreoffice: LibreOfficeOption = False,
    profile: ProfileOption = None,
    quick: Annotated[bool, typer.Option("--quick", help="Do not recalculate the examples.")] = False,
    kinds: Annotated[
        list[str] | None, typer.Option("--example", metavar="KIND", help="Recalculate only this one. May be repeated.")
    ] = None,
) -> None:
    """Check the installation, and say how to mend any trouble.

    Excel or LibreOffice recalculates the examples, and each value is compared with the headless one.
    """
    from panelpoint_xl.hosts.diagnosis import interpreter_works
    from panelpoint_xl.hosts.excel import doctor as excel_doctor
    from panelpoint_xl.hosts.libreoffice import doctor as libreoffice_doctor
    from panelpoint_xl.templates.catalog import all_templates, find_template

    named = list(dict.fromkeys(map(find_template, kinds or ())))
    templates = [] if quick else named or [template for template in all_templates().values() if template.example]
    hosts = chosen_hosts(excel, libreoffice, profile)
    sections = {"Python": iter([interpreter_works()])}
    if hosts.excel:
        sections["Excel"] = excel_doctor.examine(templates)
    if hosts.libreoffice:
        sections["LibreOffice"] = libreoffice_doctor.examine(hosts.libreoffice, templates)
    troubles = 0
    for title, findings in sections.items():
        print(title, flush=True)
        for text, remedy in findings:
            troubles += bool(remedy)
            print(f"  TROUBLE  {text}\n           {remedy}" if remedy else f"  ok       {text}", flush=True)
    if not any(hosts):
        print('Neither Excel for Windows nor LibreOffice is here. "panelpoint recalc" needs neither.')
    print(f"{troubles} to mend." if troubles else "No trouble found.")
    if troubles:
        raise typer.Exit(TROUBLE_FOUND)
