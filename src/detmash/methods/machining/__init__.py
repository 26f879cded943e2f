"""Machining technology: blanks, accuracy, statistics, locating, dimension chains and fits."""
