"""A price list, read and held against the rules."""
