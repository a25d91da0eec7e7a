"""Turns a family's files into the compiled Family."""
