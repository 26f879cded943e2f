"""Schemes and plots for notes, drawn as SVG."""
