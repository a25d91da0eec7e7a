"""Designations: written from a pattern, and read with the same pattern."""
