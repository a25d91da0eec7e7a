"""Files as customers and sales offices send them, read into rows."""
