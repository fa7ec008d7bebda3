"""Temporary folders that a process needs for as long as it runs, which a cleaner may not know."""

import errno
import os
from pathlib import Path


def restore(folder: Path) -> None:
    """Make it again if it has gone. Its name was in sight, so another user may have taken it."""
    for part in reversed([folder, *(above for above in folder.parents if not above.exists())]):
        part.mkdir(mode=0o700, exist_ok=True)
    if folder.lstat().st_uid != os.geteuid():
        raise PermissionError(errno.EPERM, "Another user owns it", str(folder))
