"""How the wood equations are cited. Clause numbers are those that the worked example gives."""

EXAMPLE = "Medeek Truss Designer"
GEOMETRY = "Geometry"
STATICS = "Statics"


def tpi(section: str) -> str:
    return f"ANSI/TPI 1-2007, Sec. {section}"
