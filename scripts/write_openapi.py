"""Write openapi.yaml from the schemas."""

import json
from pathlib import Path

import yaml

from service.app import create_app
from workers.settings import Settings

TARGET = Path(__file__).parents[1] / "openapi.yaml"


def openapi_text() -> str:
    app = create_app(Settings(redis_url="unix:///never-connected"))
    document = json.loads(app.test_client().get("/openapi.json").data)
    return yaml.safe_dump(document, sort_keys=False, allow_unicode=True, width=100)


if __name__ == "__main__":
    TARGET.write_text(openapi_text(), "utf-8")
