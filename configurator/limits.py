"""Bounds on what is read, each well above real use. docs/limits.md lists them."""

MEGABYTE = 1024 * 1024

RULE_FILE_BYTES = 2 * MEGABYTE
TABLE_BYTES = 10 * MEGABYTE
TABLE_ROWS = 100_000
TABLE_FIGURE = 1e15
YAML_DEPTH = 30
YAML_NODES = 200_000  # with every alias and `each` written out
EXPRESSION_CHARACTERS = 10_000
EXPRESSION_DEPTH = 250  # through all the values that it rests on
EXPONENT = 8

DESIGNATION_CHARACTERS = 500
INPUT_CHARACTERS = 100
QUANTITY = 1_000_000

SOLVER_SECONDS = 30.0
COMBINATIONS = 100_000  # of the choices that one rule ties together
LISTED_ASSEMBLIES = 20_000
