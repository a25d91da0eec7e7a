"""Rule files and tables as they are written: YAML, CSV, and the schema that they must fit."""
