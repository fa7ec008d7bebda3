"""One module a calculation, each with its `CALCULATION`. The catalogue finds them here."""
