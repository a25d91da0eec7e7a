"""A search by halving the values of the choices. It takes every condition and key, also those with a tree."""
