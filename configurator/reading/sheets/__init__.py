"""Spreadsheets, delimited text and JSON Lines, as rows of cells."""
