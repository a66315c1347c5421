"""Change between surveys: delays, tomography, zones and trends."""
