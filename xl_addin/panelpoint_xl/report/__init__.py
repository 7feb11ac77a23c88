"""The PDF calculation package of a recalculated workbook."""

import io
from os import PathLike
from pathlib import Path

from panelpoint_xl import progress
from panelpoint_xl.files import FileError, check_writable, write_atomically
from panelpoint_xl.headless import Recalculation

_LOGO_PIXELS = 900, 350  # 500 to the inch


def write_report(
    result: Recalculation,
    path: str | PathLike[str],
    *,
    summary: bool = False,
    everything: bool = False,
    logo: str | PathLike[str] | None = None,
) -> str:
    """Write the report, and give the stamp that its pages bear if the workbook has errors or edited formulas.

    A `summary` is one page. `everything` gives the working of every joint or member. `logo` is a picture file.
    """
    from panelpoint_xl.report.outline import outline
    from panelpoint_xl.report.typeset import typeset

    target = Path(path)
    if target.suffix.lower() != ".pdf":
        raise FileError(f"{target} must end in .pdf")
    if summary and everything:
        raise FileError("a summary has no working: give --summary or --all, and not both")
    check_writable(target)
    picture = _logo(Path(logo)) if logo else b""
    report = outline(result, summary=summary, everything=everything)._replace(logo=picture)
    with progress.step("Typesetting"):
        write_atomically(target, typeset(report))
    return report.stamp


def _logo(path: Path) -> bytes:
    from PIL import Image, ImageOps

    try:
        with Image.open(path, formats=("PNG", "JPEG", "GIF", "BMP", "TIFF")) as opened:
            picture = ImageOps.exif_transpose(opened).convert("RGBA")
    except FileNotFoundError:
        raise FileError(f"the logo {path} does not exist") from None
    except (OSError, ValueError, Image.DecompressionBombError):
        raise FileError(f"the logo {path} cannot be read: give a PNG or JPEG picture") from None
    picture.thumbnail(_LOGO_PIXELS)
    picture.save(content := io.BytesIO(), "PNG", icc_profile=None)
    return content.getvalue()
