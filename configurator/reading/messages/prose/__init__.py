"""What the sentences of a message ask for."""
