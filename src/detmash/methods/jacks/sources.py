"""The books that this family follows."""

from detmash.calc import cited

THESIS = cited("jack-thesis")
TEXTBOOK = cited("handling-textbook")
GUIDE = cited("design-guide")
