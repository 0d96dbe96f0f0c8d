"""The workshop, in which a learner writes a Qt of their own."""
