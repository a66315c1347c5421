"""First arrivals: picking them, tracing their rays, and tomograms of velocity and of its change."""
