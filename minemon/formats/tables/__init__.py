"""Tables: reading them as people save them, and writing them for a spreadsheet."""
