"""Mails, documents and pasted text, read as the rows of a request."""
