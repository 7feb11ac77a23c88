"""Rolled stringers and floor beams on simple spans, by LRFR and LFR. Not checked against a printed specification.

`flexure`, `composite`, `shear` and `distribution` hold the equations. `model` describes a beam, `geometry` works out
its section, and `rating` gives its checks under given moments and shears.
"""
