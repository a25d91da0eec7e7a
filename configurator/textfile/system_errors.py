"""Why the operating system refused a file."""

import errno

from configurator.language import ENGLISH, say, spoken, to_say

_CAUSES = {
    errno.ENOENT: to_say("No such file or directory"),
    errno.EACCES: to_say("Permission denied"),
    errno.EISDIR: to_say("Is a directory"),
    errno.ENOTDIR: to_say("Not a directory"),
    errno.ENOSPC: to_say("No space left on device"),
    errno.EROFS: to_say("Read-only file system"),
    errno.ENAMETOOLONG: to_say("File name too long"),
}


def cause_of(error: OSError) -> str:
    """The system's own words, which are English, or their translation where the cause is a common one."""
    if spoken() != ENGLISH and error.errno in _CAUSES:
        return say(_CAUSES[error.errno])
    return error.strerror or str(error)
