"""Swagger UI at /docs, from files in the install: it works offline."""

from importlib.resources import files

from flask import Blueprint, Response, make_response, render_template

POLICY = (
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "base-uri 'none'; frame-ancestors 'none'"
)

blueprint = Blueprint(
    "docs",
    __name__,
    static_folder=str(files("flask_swagger_ui") / "dist"),
    static_url_path="/docs/assets",
)


@blueprint.get("/docs", strict_slashes=False)
def docs() -> Response:
    response = make_response(render_template("docs.html"))
    response.headers["Content-Security-Policy"] = POLICY
    return response
