"""Compatibility tables as rows of choice codes."""

from configurator.rulebook.relations import Codes, Relation, combinations_by_row, join_all, of_table

__all__ = ["Codes", "Relation", "combinations_by_row", "join_all", "of_table"]
