"""Small methods that use what the core offers for composed designs."""
