"""JSBach inside other programs: colours for Pygments, and cells for Jupyter. A plain run imports none of it."""
