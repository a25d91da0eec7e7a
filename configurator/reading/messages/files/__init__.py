"""The readers of each kind of file. Each gives the lines and tables that its file holds."""
