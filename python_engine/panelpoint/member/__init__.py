"""Truss members by LRFR and LFR. Not checked against a printed specification.

`tension`, `compression` and `bending` hold the equations.
"""
