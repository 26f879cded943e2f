"""The `detmash` command."""

from detmash.cli.commands import main

__all__ = ["main"]
