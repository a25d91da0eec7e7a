"""Products made of products: the components of a whole, and how its expressions see into them."""
