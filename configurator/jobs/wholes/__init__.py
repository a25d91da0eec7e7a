"""What the jobs do for a whole beyond what they do for any family: they ask the same of each component."""
