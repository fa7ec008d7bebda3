"""A note or a plot as its reader sees it."""

import io
import re
from html.parser import HTMLParser

from pypdf import PdfReader

VOID = ("br", "link", "meta")


class Node:
    def __init__(self, tag="", attributes=()):
        self.tag, self.attributes, self.children = tag, dict(attributes), []

    def walk(self):
        yield self
        for child in self.children:
            if isinstance(child, Node):
                yield from child.walk()

    def all(self, tag):
        return [node for node in self.walk() if node.tag == tag]

    def by_id(self, name):
        (node,) = (node for node in self.walk() if node.attributes.get("id") == name)
        return node

    @property
    def text(self):
        """With plain spaces, and without the styles."""
        parts = (child if isinstance(child, str) else child.text for child in self.children)
        return "" if self.tag == "style" else re.sub(r"\s+", " ", " ".join(parts)).strip()

    def beside(self, label):
        """The cells of the first row or pair that has this label."""
        for node in self.walk():
            cells = [child for child in node.children if isinstance(child, Node)]
            if cells and cells[0].tag in ("th", "dt") and cells[0].text == label:
                return cells[1:]
        raise LookupError(label)

    def values(self, label):
        return [cell.text for cell in self.beside(label)]

    @property
    def plot_names(self):
        return [figure.attributes["id"].removeprefix("plot-") for figure in self.all("figure")]


class _Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Node()]

    def handle_starttag(self, tag, attrs):
        self.open[-1].children.append(node := Node(tag, attrs))
        if tag not in VOID:
            self.open.append(node)

    def handle_endtag(self, tag):
        assert self.open.pop().tag == tag

    def handle_data(self, data):
        self.open[-1].children.append(data)


def read(markup):
    parser = _Parser()
    parser.feed(markup)
    (root,) = parser.open
    return root


def pages_of(pdf):
    """The text of each page, with plain spaces."""
    texts = (page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages)
    return [" ".join(text.replace("\u200b", "").split()) for text in texts]


def number_in(text):
    """The first one, as either language writes it."""
    digits = re.search(r"−?\d[\d ]*([.,]\d+)?", text)[0]
    return float(digits.replace(" ", "").replace(",", ".").replace("−", "-"))
