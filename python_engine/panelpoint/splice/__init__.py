"""Chord splices by the allowable stress method of NTSB Materials Laboratory Study Report 08-103.

A level is a height above the chord's centerline, in inches. Tension is positive.
"""
