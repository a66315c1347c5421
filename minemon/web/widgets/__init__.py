"""What the pages in dashboard/ are made of. Users' text reaches a page only through these."""
