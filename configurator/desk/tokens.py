"""Named tokens. Only their hashes are stored."""

import hashlib
import secrets

from sqlalchemy import Connection, insert, select, update

from configurator.desk import history
from configurator.desk.arguments import author, one_line
from configurator.desk.database import Database
from configurator.desk.errors import ConflictError, NotFoundError
from configurator.desk.records import IssuedToken, Token
from configurator.desk.tables import next_id, now, tokens
from configurator.errors import quoted
from configurator.language import ENGLISH, Language, say
from configurator.language.own_language import in_own_language

_RANDOM_BYTES = 32


class Tokens:
    """The tokens of one desk. `by` names who makes a change, and is the login name by default."""

    def __init__(self, database: Database, language: Language = ENGLISH) -> None:
        self._database = database
        self._language = language

    @in_own_language
    def issue(self, name: str, *, by: str | None = None) -> IssuedToken:
        """A new token, with its secret. Raises ConflictError if the name has one that is not revoked."""
        token = Token(
            name=one_line(name, "name"), created_by=author(by), created_at=now(), revoked_by=None, revoked_at=None
        )
        secret = secrets.token_hex(_RANDOM_BYTES)
        with self._database.writing() as connection:
            if _valid_id(connection, token.name) is not None:
                raise ConflictError(say("{name} has a token already; revoke it first", name=quoted(token.name)))
            connection.execute(insert(tokens).values(id=next_id(connection, tokens), hash=_hash(secret), **dict(token)))
            history.record(connection, token.created_by, "token issued", token.name)
        return IssuedToken(secret=secret, **dict(token))

    @in_own_language
    def revoke(self, name: str, *, by: str | None = None) -> Token:
        """Ends a token, at once and for every server. Raises NotFoundError."""
        name, by = one_line(name, "name"), author(by)
        with self._database.reading() as connection:
            token_id = _valid_id(connection, name)
        if token_id is None:
            raise NotFoundError(say("{name} has no token to revoke", name=quoted(name)))
        with self._database.writing() as connection:
            connection.execute(update(tokens).where(tokens.c.id == token_id).values(revoked_by=by, revoked_at=now()))
            row = connection.execute(select(tokens).where(tokens.c.id == token_id)).mappings().one()
            history.record(connection, by, "token revoked", row["name"])
        return Token.model_validate(dict(row))

    @in_own_language
    def all(self) -> list[Token]:
        """Every token, also the revoked ones, the oldest first."""
        with self._database.reading() as connection:
            rows = connection.execute(select(tokens).order_by(tokens.c.id))
            return [Token.model_validate(dict(row)) for row in rows.mappings()]

    @in_own_language
    def holder(self, secret: str) -> str | None:
        """The name that a secret was issued to, or None if it is unknown or revoked."""
        if not self._database.exists():
            return None
        valid = select(tokens.c.name).where(tokens.c.hash == _hash(secret), tokens.c.revoked_at.is_(None))
        with self._database.reading() as connection:
            name: str | None = connection.scalar(valid)
        return name

    @in_own_language
    def are_in_use(self) -> bool:
        """Whether one was ever issued. Revoking the last one must not open a server to all."""
        if not self._database.exists():
            return False
        with self._database.reading() as connection:
            return connection.scalar(select(tokens.c.id).limit(1)) is not None


def _hash(secret: str) -> str:
    """A secret is random and long, so it needs no salt and no slow hash."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def _valid_id(connection: Connection, name: str) -> int | None:
    """The token of this name, in any case, that is not revoked."""
    for row in connection.execute(select(tokens.c.id, tokens.c.name).where(tokens.c.revoked_at.is_(None))):
        if row.name.casefold() == name.casefold():
            return int(row.id)
    return None
