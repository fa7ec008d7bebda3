"""Read a request's JSON, strictly, for flask-smorest's `arguments`."""

import json
import re
from functools import partial
from typing import Any, NoReturn

import flask_smorest
from flask import Request, g
from marshmallow import ValidationError
from webargs.flaskparser import FlaskParser
from werkzeug.exceptions import RequestEntityTooLarge

from service import uploads
from service.problems import ProblemError, invalid_request

MAX_DEPTH, MAX_MEMBERS, MAX_ITEMS = 32, 1000, 100_000
_HALF_PAIR = re.compile("[\ud800-\udfff]")


def _malformed(detail: str) -> ProblemError:
    return ProblemError(400, "malformed-json", detail)


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(pairs) > MAX_MEMBERS:
        raise _malformed(f"An object has {len(pairs):,} keys. The limit is {MAX_MEMBERS:,}.")
    members = dict(pairs)
    if len(members) < len(pairs):
        seen = set()
        for name, _ in pairs:
            if name in seen:
                raise _malformed(f"The key {json.dumps(name[:80])} appears twice in one object.")
            seen.add(name)
    return members


def _check_limits(value: Any, depth: int = 1) -> None:
    if depth > MAX_DEPTH:
        raise _malformed(f"The body nests more than {MAX_DEPTH} deep.")
    if len(value) > MAX_ITEMS:
        raise _malformed(f"A list has {len(value):,} items. The limit is {MAX_ITEMS:,}.")
    if not {dict, list, str} & {*map(type, value)}:  # such as a year of temperatures
        return
    for item in (*value, *value.values()) if isinstance(value, dict) else value:
        if isinstance(item, dict | list):
            _check_limits(item, depth + 1)
        elif isinstance(item, str) and not item.isascii() and _HALF_PAIR.search(item):
            raise _malformed(f"The text {json.dumps(item[:80])} holds half of a surrogate pair.")


def _cause(error: json.JSONDecodeError) -> str:
    """Python's own words, except for the slips that people make by hand."""
    before, after = error.doc[: error.pos].rstrip(), error.doc[error.pos :]
    if not before and not after:
        return "it is empty"
    if after.startswith(("//", "/*", "#")):
        return "JSON has no comments, and there is one"
    if after.startswith(("'", "“", "”", "«", "`")):
        return f"a text goes between straight double quotes, not {after[0]} as"
    # Python 3.13 points at the comma, and earlier releases at the bracket.
    if re.match(r",\s*[]}]", after) or (before.endswith(",") and after.startswith(("]", "}"))):
        return "no comma may follow the last item, and one does"
    return error.msg.removesuffix(" at")


def read_json(body: bytes, what: str = "body") -> Any:
    """UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.

    NaN and Infinity get through, so that the field that holds one is named when it is refused.
    """
    try:
        document = json.loads(body, object_pairs_hook=_unique)
    except json.JSONDecodeError as error:
        where = f"line {error.lineno}, column {error.colno}"
        raise _malformed(f"The {what} is not JSON: {_cause(error)} at {where}.") from None
    except UnicodeDecodeError as error:
        raise _malformed(
            f"Byte {error.start} of the {what} is not UTF-8. Save it as UTF-8."
        ) from None
    except (RecursionError, ValueError):
        raise _malformed("The body nests too deeply, or holds a number that is too long.") from None
    _check_limits([document], depth=0)
    return document


def _body(req: Request) -> bytes:
    body = req.get_data()
    # A body sent in chunks has no stated length, and is cut off at the limit without a word.
    if req.content_length is None and len(body) == req.max_content_length:
        raise RequestEntityTooLarge
    return body


class Parser(FlaskParser):
    def load_json(self, req: Request, schema: Any) -> Any:
        takes_files = bool(uploads.file_fields(schema))
        # `g.sent` is the request as it came, to tell the caller's values from the defaults.
        if req.is_json:
            g.sent = read_json(_body(req))
        elif takes_files and req.mimetype == uploads.MEDIA_TYPE:
            boundary = req.mimetype_params.get("boundary", "")
            read_part = partial(read_json, what=f"part '{uploads.JSON_PART}'")
            g.sent, g.uploaded = uploads.read_upload(_body(req), boundary, schema, read_part)
        else:
            detail = "Send the request as JSON, with the header Content-Type: application/json."
            detail += f" With files, it may be {uploads.MEDIA_TYPE}." * takes_files
            raise ProblemError(415, "unsupported-media-type", detail)
        return g.sent

    def handle_error(self, error: ValidationError, *args: Any, **kwargs: Any) -> NoReturn:
        # webargs files the messages under where they were found: "json" or "query".
        (messages,) = error.normalized_messages().values()
        uploads.blame_parts(messages, g.get("uploaded", ()))
        raise invalid_request(messages)


class Blueprint(flask_smorest.Blueprint):
    ARGUMENTS_PARSER = Parser()

    def _prepare_arguments_doc(self, doc: Any, doc_info: Any, **kwargs: Any) -> Any:
        # Routes document their own 422, as a problem; flask-smorest's is another shape.
        doc_info.get("arguments", {}).pop("responses", None)
        return super()._prepare_arguments_doc(doc, doc_info, **kwargs)
