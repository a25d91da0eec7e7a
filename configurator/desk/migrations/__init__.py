"""The Alembic migrations. schema.py runs them."""
