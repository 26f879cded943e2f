"""Machine elements: keys, bearings, couplings, shafts, chains and belts."""
