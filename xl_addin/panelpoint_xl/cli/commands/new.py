from pathlib import Path
from typing import Annotated

import typer

from panelpoint_xl.files import FileError, check_writable, write_atomically

_BRIDGE = "For the kind bridge"


def _of_bridge(flag: str, metavar: str, help: str) -> object:
    return typer.Option(flag, metavar=metavar, help=help, rich_help_panel=_BRIDGE)


def command(
    kind: Annotated[str | None, typer.Argument(help="The kind of workbook. Leave it out to list them.")] = None,
    output: Annotated[Path | None, typer.Argument(metavar="[OUT]", help="Where to write it: KIND.xlsx.")] = None,
    blank: Annotated[bool, typer.Option("--blank", help="Leave the inputs empty.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Overwrite OUT if it exists.")] = False,
    truss: Annotated[str | None, _of_bridge("--truss", "FORM", "pratt, warren, howe or parker.")] = None,
    panels: Annotated[str | None, _of_bridge("--panels", "N", "The number of panels, odd or even.")] = None,
    span: Annotated[str | None, _of_bridge("--span", "FT", "Between the bearings.")] = None,
    depth: Annotated[str | None, _of_bridge("--depth", "FT", "Between the chords' centerlines, at midspan.")] = None,
    end_depth: Annotated[str | None, _of_bridge("--end-depth", "FT", "A Parker's, at its first vertical.")] = None,
    deck: Annotated[bool, _of_bridge("--deck", "", "The floor is on the upper chord.")] = False,
    no_verticals: Annotated[bool, _of_bridge("--no-verticals", "", "A Warren truss of diagonals alone.")] = False,
) -> None:
    """Write a workbook to start from."""
    from panelpoint_xl.templates.catalog import all_templates, built, find_template
    from panelpoint_xl.templates.kit import Fill

    if kind is None:
        print("\n".join(f"{template.kind:<20}{template.summary}" for template in all_templates().values()))
        return
    template, fill = find_template(kind), Fill.BLANK if blank else Fill.NEW
    output = output or Path(f"{template.kind}.xlsx")
    if output.suffix.lower() != ".xlsx":
        raise FileError(f"{output} must end in .xlsx")
    if output.exists() and not force:
        raise FileError(f"{output} exists: choose another name, or add --force to overwrite it")
    check_writable(output)

    needed = {"--truss": truss, "--panels": panels, "--span": span, "--depth": depth}
    has_form = any((*needed.values(), end_depth, deck, no_verticals))
    if has_form and not template.sized:
        raise FileError(f'{template.kind} has no truss to lay out: those options are for "panelpoint new bridge"')
    if not template.sized or (blank and not has_form):
        write_atomically(output, template.build(fill))
        print(f"Wrote {output}")
        return
    if missing := [flag for flag, value in needed.items() if value is None]:
        raise FileError(f"give {', '.join(missing)}, as in: --truss parker --panels 7 --span 140 --depth 24")

    from panelpoint.bridge.forms import Form
    from panelpoint_xl.templates.kinds.bridge import sized_book

    form = Form(truss, panels, span, depth, deck, not no_verticals, end_depth)  # type: ignore[arg-type]  # it reads text
    write_atomically(output, built(sized_book(fill, str(form), form.bridge())))
    print(f"Wrote {output}: {form}", *form.assumptions, sep="\n")
