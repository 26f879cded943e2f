"""A rope or a cylinder between a point of a hinged jib and a fixed anchor.

The origin is the jib's hinge, x runs towards the load and y up. The point is `l` along the jib,
which stands at `theta` to the horizontal; the anchor is at (-x_b, y_b).
"""

from detmash.calc import Expr, Term, cos, sin, sqrt


def line_length(l: Term, theta: Term, x_b: Term, y_b: Term) -> Expr:
    return sqrt((l * cos(theta) + x_b) ** 2 + (l * sin(theta) - y_b) ** 2)


def line_arm(l: Term, theta: Term, x_b: Term, y_b: Term, length: Term) -> Expr:
    """About the hinge; positive if a pull raises the jib."""
    return l * (y_b * cos(theta) + x_b * sin(theta)) / length
