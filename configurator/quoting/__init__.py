"""From a request file to answered lines, an order and a quote."""
