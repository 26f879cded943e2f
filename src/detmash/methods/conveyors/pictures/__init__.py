"""The pictures that conveyors with a traction element share."""
