"""The labels of a chimney's walls, its surroundings and its fires."""

CHOICES = {
    "stainless-316": "Stainless steel 316",
}
