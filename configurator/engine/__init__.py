"""The search for assemblies. It knows choices, tables and rules, and no product. docs/engine.md is its map."""
