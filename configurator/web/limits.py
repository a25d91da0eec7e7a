"""Bounds on what the server takes, each well above real use. docs/limits.md lists them."""

from configurator.limits import MEGABYTE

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
