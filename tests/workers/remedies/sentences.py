"""Every sentence that a remedy can be worded in."""

import ast

from tests.harness import ROOT


def _in(node):
    match node:
        case ast.Expr(ast.Constant()):  # a docstring
            return
        case ast.Constant(str(text)) if text.endswith(".") and " " in text:
            yield text
        case _:
            for child in ast.iter_child_nodes(node):
                yield from _in(child)


def remedy_sentences():
    paths = sorted((ROOT / "schemas/remedies").rglob("*.py"))
    return list(dict.fromkeys(text for path in paths for text in _in(ast.parse(path.read_text()))))
