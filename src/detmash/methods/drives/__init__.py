"""Drives: from the motor to the working shaft."""
