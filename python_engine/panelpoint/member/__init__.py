"""Truss members by LRFR and LFR. Not checked against a printed specification.

`tension`, `compression` and `bending` hold the equations. `model` describes a member, `geometry` works out its
section, `resistance` its strengths, and `rating` its checks under given forces.
"""
