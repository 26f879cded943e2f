"""The books that the methods follow."""

from detmash.calc import Basis, Origin, cited

THESIS = cited("jack-thesis")
TEXTBOOK = cited("handling-textbook")
GUIDE = cited("design-guide")
PROBLEM_BOOK = cited("problem-book")
CLUTCH_THESIS = cited("clutch-thesis")

# These three were not at hand: what comes from them is recalled, unless a transcription showed it.
CHERNAVSKY = Basis(Origin.RECALLED, "chernavsky")
DUNAEV = Basis(Origin.RECALLED, "dunaev")
SHEINBLIT = Basis(Origin.RECALLED, "sheinblit")
CHERNAVSKY_SEEN = Basis(Origin.PUBLIC, "chernavsky")
