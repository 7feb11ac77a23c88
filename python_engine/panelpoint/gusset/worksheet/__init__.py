"""A joint rated as the VDOT gusset plate worksheet (2009) sets it out, in its symbols and with COMPRESSION POSITIVE.

`rating.rate_worksheet` takes a `model.Worksheet`. The equations are `gusset.vdot_worksheet` and `gusset.methods.vdot`.
"""
