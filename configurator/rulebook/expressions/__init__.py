"""The expression language: its syntax, its names, and how it is worked out and written down."""
