"""Any task for a bulk load may describe its lumps. A method that ignores them says so."""

from copy import copy

from detmash.calc import only
from detmash.methods.conveyors.bulk import BulkInputs


class UnsortedInputs(BulkInputs):
    """For a method whose rule for lumps is the same whether they are sorted or not."""

    sorted = only(lambda _: False, copy(BulkInputs.sorted))


class LumplessInputs(UnsortedInputs):
    """For a method with no rule for lumps."""

    lump_size = only(lambda _: False, copy(BulkInputs.lump_size))
