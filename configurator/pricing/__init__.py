"""Price lists, and the price of an assembly."""
