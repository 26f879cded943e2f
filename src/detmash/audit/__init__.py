"""The audit of a hand calculation: a verdict on each value, the cause of a slip, and its harm."""
