"""The `detmash` command."""

import atexit
import gc

from detmash.cli.commands import main

__all__ = ["main"]

# A process that is ending need not look for garbage.
atexit.register(gc.freeze)
