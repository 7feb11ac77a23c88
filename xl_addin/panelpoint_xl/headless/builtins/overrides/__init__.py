"""The functions that formualizer lacks, or computes differently from Excel.

tests/headless/test_overrides.py has a formula for each that formualizer gets wrong. When it gets that right, the
test fails, and the override can go.
"""
