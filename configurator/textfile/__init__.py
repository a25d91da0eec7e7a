"""Text files as people save them: encodings, separators and the spelling of numbers."""
