"""What users ask for: select, validate, options, bills of material and the catalogue."""
