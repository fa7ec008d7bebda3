"""Swagger UI at /docs, from files in the install: it works offline."""

from importlib.resources import files

from flask import Blueprint, render_template

blueprint = Blueprint(
    "docs",
    __name__,
    static_folder=str(files("flask_swagger_ui") / "dist"),
    static_url_path="/docs/assets",
)


@blueprint.get("/docs", strict_slashes=False)
def docs() -> str:
    return render_template("docs.html")
