"""The method as a gusset workbook's Factors sheet has it."""

from dataclasses import replace
from typing import Any

from panelpoint.gusset import geometry
from panelpoint.gusset import quantities as q
from panelpoint.gusset.methods import METHODS, Method
from panelpoint_xl.templates.inputs import Inputs
from panelpoint_xl.templates.readers.gusset_names import NO, YES

# Each input, with the argument that it sets and the equations that may have that argument.
FACTORS: dict[str, tuple[str, ...]] = {
    "gamma_dc": ("gamma_DC", "factored_dead"),
    "gamma_dw": ("gamma_DW", "factored_dead"),
    "gamma_dc_min": ("gamma_DC_min", "factored_dead"),
    "gamma_dw_min": ("gamma_DW_min", "factored_dead"),
    "phi_bearing": ("phi", "bearing"),
    "phi_yield": ("phi", "yielding"),
    "phi_fracture": ("phi", "fracture"),
    "phi_block_shear": ("phi", "block_shear"),
    "phi_buckling": ("phi", "buckling"),
    "phi_shear_yield": ("phi", "shear_yield", "partial_shear"),
    "phi_shear_fracture": ("phi", "shear_fracture"),
    "omega": ("Omega", "shear_yield", "partial_shear"),
    "phi_system": ("phi_s", "capacity"),
    "beta": ("beta", "yielding"),
    "shear_lag": ("U", "fracture"),
    "k_factor": ("K", "buckling"),
    "modulus": ("E", "buckling", "edge_limit"),
    "phi_fastener": ("phi", "rivet_shear", "bolt_shear"),
    "phi_floor": ("phi_min", "capacity"),
    "least_r_dl": ("R_min", "dead_to_live"),
    "phi_splice_tension": ("phi", "splice_tension"),
    "phi_splice_compression": ("phi", "splice_compression"),
    "net_limit": ("k_n", "fracture", "splice_tension"),
    "k_splice": ("K", "splice_compression"),
}
# These take the place of what the joint would give.
OVERRIDES: dict[str, tuple[str, ...]] = {
    "r_p": ("R_p", "fracture", "block_shear", "shear_fracture"),
    "bolt_coefficient": ("C", "bolt_shear"),
    "bolt_long_length": ("L_long", "bolt_shear"),
    "bolt_long_factor": ("R_long", "bolt_shear"),
}
SWITCHES = ("fasteners_at_inventory", "whitmore_at_splice")  # of the MBE; each is named as its field of a Method


def owners_method(inputs: Inputs) -> Method:
    method = METHODS[inputs.choice("method", METHODS)]
    if inputs["buckled_shape"] is not None:
        method = method.adjusted("buckling", K=geometry.DESIGN_K[inputs.choice("buckled_shape", geometry.DESIGN_K)])
    fixed: dict[str, float] = {}
    for key, (symbol, *equations) in (FACTORS | OVERRIDES).items():
        for equation in equations if inputs[key] is not None else ():
            if (provision := getattr(method, equation)) and symbol in provision.defaults:
                value = inputs.number(key, provision.quantities[symbol])
                method = method.adjusted(equation, **{symbol: value})
                fixed |= {symbol: value} if key in OVERRIDES else {}
    typed = (key for key in SWITCHES if inputs[key] is not None and method.splice_tension)
    switches: dict[str, Any] = {key: inputs.choice(key, (YES, NO)) == YES for key in typed}
    return replace(
        method,
        inventory_factor=inputs.optional("gamma_inventory", q.LoadFactor) or method.inventory_factor,
        operating_factor=inputs.optional("gamma_operating", q.LoadFactor) or method.operating_factor,
        fixed=fixed,
        **switches,
    )
