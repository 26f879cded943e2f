"""Workshop equipment: the force or the torque on its working member."""
