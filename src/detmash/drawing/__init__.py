"""ESKD drawings and solids: parts as profiles, views with dimensions laid out by rule, sheets."""
