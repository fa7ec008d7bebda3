"""The steps of `installation`. Each composes other calculations, for one house."""
