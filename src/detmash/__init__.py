"""Machine design under GOST and ESKD. The names below are the whole public interface."""

from detmash.design import Design, run, run_file
from detmash.errors import DetmashError

__all__ = ["Design", "DetmashError", "run", "run_file"]
__version__ = "0.1.0"
