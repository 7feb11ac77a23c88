from pathlib import Path
from typing import Annotated

import typer

from panelpoint_xl.files import FileError, check_writable, write_atomically


def command(
    kind: Annotated[str | None, typer.Argument(help="The kind of workbook. Leave it out to list them.")] = None,
    output: Annotated[Path | None, typer.Argument(metavar="[OUT]", help="Where to write it: KIND.xlsx.")] = None,
    blank: Annotated[bool, typer.Option("--blank", help="Leave the inputs empty.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Overwrite OUT if it exists.")] = False,
) -> None:
    """Write a workbook to start from."""
    from panelpoint_xl.templates.catalog import all_templates, find_template
    from panelpoint_xl.templates.kit import Fill

    if kind is None:
        print("\n".join(f"{template.kind:<20}{template.summary}" for template in all_templates().values()))
        return
    template = find_template(kind)
    output = output or Path(f"{template.kind}.xlsx")
    if output.suffix.lower() != ".xlsx":
        raise FileError(f"{output} must end in .xlsx")
    if output.exists() and not force:
        raise FileError(f"{output} exists: choose another name, or add --force to overwrite it")
    check_writable(output)
    write_atomically(output, template.build(Fill.BLANK if blank else Fill.NEW))
    print(f"Wrote {output}")
