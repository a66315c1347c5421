"""SEG-Y and SU: where the traces lie, and what their headers say."""
