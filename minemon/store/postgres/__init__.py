"""What a database server needs that a file in the site does not."""
