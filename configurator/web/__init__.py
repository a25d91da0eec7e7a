"""The HTTP API and the web page. Both are thin: they call the library, and keep no state."""
