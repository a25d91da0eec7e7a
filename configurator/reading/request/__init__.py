"""A request file as rows, each with what it asks for."""
