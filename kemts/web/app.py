"""LibreTranslate's routes, and the page. Nothing here writes to the dictionary or runs a goal of the caller's."""

import json
import logging
import re
from collections.abc import Collection, Mapping
from typing import Any
from urllib.parse import urlsplit

from flask import Flask, Response, g, request
from werkzeug.exceptions import BadRequest, Forbidden, HTTPException, RequestEntityTooLarge

from kemts.engine.service import Service
from kemts.errors import KemtsError
from kemts.text.limits import MB
from kemts.web import page, texts

BYTES = 2 * MB  # in a request
CHARACTERS = 100_000  # in all its texts
TOO_LARGE = f"The request is over the limit of {CHARACTERS:,} characters or {BYTES // MB} MB; send the text in parts."
LANGUAGES = [{"code": "ko", "name": "Korean", "targets": ["en"]}, {"code": "en", "name": "English", "targets": []}]
TRANSLATORS = {"text": texts.text_in_english, "html": texts.html_in_english}
_MESSAGES = {
    404: "There is no such route; use /translate, /detect, /languages or /health.",
    405: "This route does not take that method; POST to /translate and /detect, and GET the others.",
    413: TOO_LARGE,
}

log = logging.getLogger("kemts")


def application(service: Service, hosts: Collection[str] = ()) -> Flask:
    """If there are `hosts`, a request must be addressed to one of them."""
    app = Flask(__name__, static_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=BYTES, MAX_FORM_MEMORY_SIZE=BYTES)
    app.url_map.strict_slashes = False

    @app.before_request
    def check_host() -> None:
        # A web site could otherwise point its own name at this computer, and read the user's glossary.
        if hosts and "Host" in request.headers and urlsplit(f"//{request.host}").hostname not in hosts:
            raise Forbidden("This server answers only as localhost; use that name, or start it with --host.")

    @app.route("/", methods=["GET", "POST"])
    def reading_page() -> Response:
        g.text = request.form.get("q", "")
        [text] = _texts({"q": g.text})
        return Response("".join(page.page(service, texts.pasted(service, text), page.Form(text))))

    @app.post("/translate")
    def translate() -> Response:
        fields = _fields()
        given, form = _texts(fields), fields.get("format") or "text"
        source = _language(fields, "source", ("ko", "auto"))
        _language(fields, "target", ("en",))
        if not isinstance(form, str) or form not in TRANSLATORS:
            raise BadRequest("There is no such format; give text or html.")
        reply: dict[str, list[Any]] = {"translatedText": [TRANSLATORS[form](service, text) for text in given]}
        if source == "auto":
            reply["detectedLanguage"] = list(map(_detection, given))
        return _json(reply if isinstance(fields["q"], list) else {name: values[0] for name, values in reply.items()})

    @app.post("/detect")
    def detect() -> Response:
        return _json([_detection("\n".join(_texts(_fields())))])

    @app.route("/languages", methods=["GET", "POST"])  # some clients post
    def languages() -> Response:
        return _json(LANGUAGES)

    @app.get("/health")
    def health() -> Response:
        return _json({"status": "ok"})

    @app.errorhandler(Exception)
    def refuse(error: Exception) -> Response:
        status, message = _explained(error)
        if request.endpoint == "reading_page" and request.method == "POST" and status != 403:
            return Response("".join(page.page(service, [], page.Form(g.get("text", ""), message))), status)
        response = _json({"error": message}, status)
        response.allow.update(getattr(error, "valid_methods", None) or ())
        return response

    @app.after_request
    def protect(response: Response) -> Response:
        response.headers["Content-Security-Policy"] = f"{page.policy()}; frame-ancestors 'none'"
        response.headers["X-Content-Type-Options"] = "nosniff"
        return response

    return app


def _fields() -> Mapping[str, Any]:
    if not request.is_json:
        return request.values
    try:
        fields = json.loads(request.get_data())
    except (ValueError, RecursionError):
        fields = None
    if not isinstance(fields, dict):
        raise BadRequest("The body is not a JSON object in UTF-8; send one, or a form.")
    return fields


def _texts(fields: Mapping[str, Any]) -> list[str]:
    given = fields.get("q")
    if given is None:
        raise BadRequest("The request has no q; put the text in it, as a form field in UTF-8 or in JSON.")
    found = given if isinstance(given, list) else [given]
    if not all(isinstance(text, str) for text in found):
        raise BadRequest("The field q is not text; give a string, or an array of strings.")
    if sum(len(text) or 1 for text in found) > CHARACTERS:
        raise RequestEntityTooLarge
    return [re.sub("[\ud800-\udfff]", "\ufffd", text) for text in found]


def _language(fields: Mapping[str, Any], name: str, codes: tuple[str, ...]) -> str:
    """Clients write KO, ko-KR and en_US too."""
    given = fields.get(name)
    code = re.split("[-_]", given.strip().lower())[0] if isinstance(given, str) else None
    if code is None or code not in codes:
        cause = f"The request has no {name}" if not given else f"That {name} language is not supported"
        raise BadRequest(f"{cause}; give {' or '.join(codes)}.")
    return code


def _detection(text: str) -> dict[str, object]:
    language, confidence = texts.detected(text)
    return {"confidence": confidence, "language": language}


def _explained(error: Exception) -> tuple[int, str]:
    if isinstance(error, HTTPException) and error.code:
        return error.code, _MESSAGES.get(error.code) or str(error.description)
    if isinstance(error, KemtsError) and str(error).startswith(texts.NAME):  # a reader's refusal names its input
        return 400, f"T{str(error)[1:]}"
    message = str(error) if isinstance(error, KemtsError) else f"KEMTS failed ({error!r:.200}); run `kemts doctor`."
    log.warning("%s", message)
    return 500, message


def _json(value: object, status: int = 200) -> Response:
    """In ASCII, which a client reads rightly whatever encoding it assumes."""
    return Response(json.dumps(value) + "\n", status, mimetype="application/json")
