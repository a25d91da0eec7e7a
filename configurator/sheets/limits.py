"""Bounds on request files, price lists and quotes, each well above real use."""

from configurator.limits import MEGABYTE

FILE_BYTES = 50 * MEGABYTE
UNPACKED_BYTES = 200 * MEGABYTE
UNPACKING_MEMORY = 480 * MEGABYTE
UNPACKING_SECONDS = 60
ROWS = 250_000
COLUMNS = 500
CELLS = 4_000_000
CELL_CHARACTERS = 32_767  # as in Excel
HEADER_ROW = 100  # the last row in which a header is looked for

PRICE_ROWS = 50_000
PRICE = 10**10
SURCHARGES = 1_000
QUOTE_LINES = 2_000
