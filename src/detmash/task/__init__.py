"""Tasks as users write them: in a file, on the command line or in Python."""
