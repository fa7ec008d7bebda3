"""Read a request's JSON, strictly, for flask-smorest's `arguments`."""

import json
from typing import Any, NoReturn

import flask_smorest
from flask import Request
from marshmallow import ValidationError
from webargs.flaskparser import FlaskParser

from service.problems import ProblemError, invalid_request


def _malformed(detail: str) -> ProblemError:
    return ProblemError(400, "malformed-json", detail)


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        seen = set()
        for name, _ in pairs:
            if name in seen:
                raise _malformed(f"The key {json.dumps(name[:80])} appears twice in one object.")
            seen.add(name)
    return members


def read_json(body: bytes) -> Any:
    """UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.

    NaN and Infinity get through, so that the field that holds one is named when it is refused.
    """
    try:
        return json.loads(body, object_pairs_hook=_unique)
    except json.JSONDecodeError as error:
        where = f"line {error.lineno}, column {error.colno}"
        raise _malformed(f"The body is not JSON: {error.msg} at {where}.") from None
    except UnicodeDecodeError as error:
        raise _malformed(
            f"Byte {error.start} of the body is not UTF-8. Save it as UTF-8."
        ) from None
    except (RecursionError, ValueError):
        raise _malformed("The body nests too deeply, or holds a number that is too long.") from None


class Parser(FlaskParser):
    def load_json(self, req: Request, schema: Any) -> Any:
        if not req.is_json:
            detail = "Send the request as JSON, with the header Content-Type: application/json."
            raise ProblemError(415, "unsupported-media-type", detail)
        return read_json(req.get_data())

    def handle_error(self, error: ValidationError, *args: Any, **kwargs: Any) -> NoReturn:
        # webargs files the messages under where they were found: "json" or "query".
        (messages,) = error.normalized_messages().values()
        raise invalid_request(messages)


class Blueprint(flask_smorest.Blueprint):
    ARGUMENTS_PARSER = Parser()

    def _prepare_arguments_doc(self, doc: Any, doc_info: Any, **kwargs: Any) -> Any:
        # Routes document their own 422, as a problem; flask-smorest's is another shape.
        doc_info.get("arguments", {}).pop("responses", None)
        return super()._prepare_arguments_doc(doc, doc_info, **kwargs)
