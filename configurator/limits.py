"""Bounds on what is read, each well above real use. docs/limits.md lists these and those of single modules."""

MEGABYTE = 1024 * 1024

# Rule files
RULE_FILE_BYTES = 2 * MEGABYTE
TABLE_BYTES = 10 * MEGABYTE
TABLE_ROWS = 100_000
TABLE_FIGURE = 1e15
YAML_DEPTH = 30
YAML_NODES = 200_000  # with every alias and `each` written out
EXPRESSION_CHARACTERS = 10_000
EXPRESSION_DEPTH = 250  # through all the values that it rests on
EXPONENT = 8
NESTING = 6  # levels of components below a whole
COPIES = 100  # of one component
CHOICES_IN_COMPONENTS = 10_000  # of one whole, in all copies and levels

# Inputs
DESIGNATION_CHARACTERS = 500
WHOLE_DESIGNATION_CHARACTERS = 20_000  # with those of its components
INPUT_CHARACTERS = 100
QUANTITY = 1_000_000

# The search
SOLVER_SECONDS = 30.0
COMBINATIONS = 100_000  # of the choices that one rule ties together
LISTED_ASSEMBLIES = 20_000

# Request files
FILE_BYTES = 50 * MEGABYTE
UNPACKED_BYTES = 200 * MEGABYTE
ROWS = 250_000
COLUMNS = 500
CELLS = 4_000_000
CELL_CHARACTERS = 32_767  # as in Excel
HEADER_ROW = 100  # the last row in which a header is looked for

# Price lists and quotes
PRICE_ROWS = 50_000
PRICE = 10**10
SURCHARGES = 1_000
QUOTE_LINES = 2_000

# The server
INPUTS_BYTES = 256 * 1024  # a JSON body of inputs
UPLOAD_BYTES = 20 * MEGABYTE  # a request file with its price list and settings
FORM_PARTS = 300
BODY_SECONDS = 60.0  # of silence while a body arrives
TOKEN_CHARACTERS = 16  # at least

QUICK_THREADS = 4  # the GIL lets only one run, so more would only lengthen each
DOCUMENT_THREADS = 2
BATCH_PROCESSES = 2
BATCHES_WAITING = 16  # each holds its upload in memory
BATCH_SECONDS = 600.0
ABANDONED_SECONDS = 3.0  # a batch whose client has gone may still finish in these, which saves starting a new process

PAGE_DESIGNATIONS = 200
PAGE_ROWS = 2000
PAGE_FILE_BYTES = 3 * MEGABYTE  # the browser has about 5 MB to keep it in
