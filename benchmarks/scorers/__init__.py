"""The marking of a campaign, taken through the real command."""
