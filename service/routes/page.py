"""The page at /. Its scripts, in service/static/page, make forms from the OpenAPI document."""

from flask import Blueprint, Response, current_app, make_response, render_template

from schemas.inputs import Data
from schemas.labels import label_of, label_of_choice
from schemas.units import unit_of

blueprint = Blueprint("page", __name__)

PAGE_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
FRAME_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; "
    "form-action 'none'; frame-ancestors 'self'"
)


def _labels() -> Data:
    """The words that the design note uses, for every field and choice in the API."""
    components = current_app.extensions["api"].spec.to_dict()["components"]["schemas"]
    fields, choices = {}, {}
    for component in components.values():
        for name, field in component.get("properties", {}).items():
            fields[name] = {"label": label_of(name), "unit": unit_of(name).symbol}
            for choice in field.get("items", field).get("enum", ()):
                choices[choice] = label_of_choice(str(choice))
    return {"fields": fields, "choices": choices}


@blueprint.get("/")
def page() -> Response:
    response = make_response(render_template("page.html", labels=_labels()))
    response.headers["Content-Security-Policy"] = PAGE_POLICY
    return response


@blueprint.get("/note-frame")
def note_frame() -> Response:
    """The empty document that the page puts a note in. It allows inline styles and nothing else."""
    headers = {"Content-Security-Policy": FRAME_POLICY}
    return Response("<!doctype html><title>Design note</title>", headers=headers)
