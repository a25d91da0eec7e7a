"""The exact number of assemblies in a space, and any page of them, without listing the rest."""
