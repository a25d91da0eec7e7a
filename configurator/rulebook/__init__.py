"""Rule files and their tables, from the text to families that can be evaluated."""
