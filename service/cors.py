"""Let pages at the listed origins call the API. With none listed, browsers allow none."""

from flask import Flask, Response, request

_PREFLIGHT = {
    "Access-Control-Allow-Methods": "GET, POST, DELETE",
    "Access-Control-Allow-Headers": (
        "Accept-Language, Authorization, Callback-Url, Content-Type, Idempotency-Key, Prefer, "
        "X-Request-Id"
    ),
    "Access-Control-Max-Age": "600",
}
_EXPOSED = "Content-Disposition, Location, Preference-Applied, Retry-After, X-Request-Id"


def allow_origins(app: Flask, origins: tuple[str, ...]) -> None:
    def add_headers(response: Response) -> Response:
        response.vary.add("Origin")
        origin = request.headers.get("Origin")
        if origin and (origin in origins or "*" in origins):
            response.headers["Access-Control-Allow-Origin"] = origin if origin in origins else "*"
            response.headers["Access-Control-Expose-Headers"] = _EXPOSED
            if request.method == "OPTIONS":
                response.headers.update(_PREFLIGHT)
        return response

    if origins:
        app.after_request(add_headers)
