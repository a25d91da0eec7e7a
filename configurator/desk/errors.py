"""What can go wrong at the desk, beside unusable input."""

import datetime

from configurator.errors import ConfiguratorError
from configurator.language import say


class NotFoundError(ConfiguratorError, LookupError):
    """The database has no such quote, revision, customer or token."""


class ConflictError(ConfiguratorError):
    """A change does not fit what is stored, as with a number that is taken. Nothing was changed."""


class EditConflictError(ConflictError):
    """Someone else has changed the quote or the customer since it was opened. `version` is the stored one."""

    def __init__(self, subject: str, changed_by: str, changed_at: datetime.datetime, version: int) -> None:
        super().__init__(subject, changed_by, changed_at, version)
        self.subject = subject
        self.changed_by = changed_by
        self.changed_at = changed_at
        self.version = version
        self._text = say(
            "{subject} was changed by {name} at {time} UTC, after you opened it. Your change was not "
            "stored; look at version {version}, and give that to replace it",
            subject=subject,
            name=changed_by,
            time=format(changed_at, "%Y-%m-%d %H:%M:%S"),
            version=version,
        )

    def __str__(self) -> str:
        return self._text


class DatabaseUnavailableError(ConfiguratorError):
    """The database is away, busy, full or damaged. The same call may work later."""


class DatabaseRefusedError(DatabaseUnavailableError):
    """The database is that of a later release, or of another program. It was left untouched."""
