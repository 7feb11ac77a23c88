"""The types of results and intermediate steps, which carry a unit and no range."""

from typing import Annotated

from panelpoint.quantity import Quantity

Ratio = Annotated[float, Quantity("ratio")]
Degrees = Annotated[float, Quantity("angle", "deg")]
Inch = Annotated[float, Quantity("length", "in")]
Foot = Annotated[float, Quantity("length", "ft")]
SquareInch = Annotated[float, Quantity("area", "in2")]
CubicInch = Annotated[float, Quantity("section modulus", "in3")]
QuarticInch = Annotated[float, Quantity("moment of inertia", "in4")]
Kip = Annotated[float, Quantity("force", "kip")]
Pound = Annotated[float, Quantity("force", "lb")]
Ton = Annotated[float, Quantity("weight", "ton")]
Ksi = Annotated[float, Quantity("stress", "ksi")]
Psi = Annotated[float, Quantity("stress", "psi")]
Klf = Annotated[float, Quantity("load along a length", "klf")]
Psf = Annotated[float, Quantity("pressure", "psf")]
KipInch = Annotated[float, Quantity("moment", "kip-in")]
PoundInch = Annotated[float, Quantity("moment", "lb-in")]
