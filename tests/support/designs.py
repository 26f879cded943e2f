"""What tests read from a design."""


def values(design, *keys):
    return tuple(design.results[key].value for key in keys)


def all_values(design):
    return {key: result.value for key, result in design.results.items()}


def failed(design):
    return {key for key, check in design.checks.items() if not check.passed}


def warned(design, kind=None):
    return {warning.key for warning in design.warnings if kind in (None, warning.kind)}
