"""What to change when a check fails: the options of `schemas.remedies`, each solved again."""

__all__: list[str] = []
