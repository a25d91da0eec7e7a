"""The sales desk: stored quotes, customers and tokens. `errors` and `records` can be imported without SQLAlchemy."""
