"""Conveyors with a traction element, and the blocks that all conveying machines share."""
