"""Estimating what the settings leave open: band, waves and horizons."""
