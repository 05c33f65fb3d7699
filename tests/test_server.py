"""kemts serve"""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

import pytest
from browsing import HOSTILE, PHONE, TERM, chromium, glossary, serving, visit
from libretranslatepy import LibreTranslateAPI
from lxml import html
from support import ARMY, KING, KING_IN_ENGLISH, ROOT, refusal, run

from kemts import KemtsError, Translator
from kemts.web import app
from kemts.web.server import UNREAD

FORM = {"Content-Type": "application/x-www-form-urlencoded"}
JSON = {"Content-Type": "application/json"}
PAIR = {"source": "ko", "target": "en"}


class Reply(NamedTuple):
    status: int
    value: object


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("server")


@pytest.fixture(scope="module")
def url(folder):
    with serving(folder, "--glossary", glossary(folder)) as address:
        yield address


def send(url: str, path: str, body: str | bytes | None = None, headers=JSON, method: str | None = None) -> Reply:
    with closing(HTTPConnection(urlsplit(url).netloc, timeout=60)) as connection:
        data = body.encode() if isinstance(body, str) else body
        connection.request(method or ("GET" if body is None else "POST"), path, data, headers)
        response = connection.getresponse()
        assert response.headers["Content-Type"] == "application/json"
        return Reply(response.status, json.load(response))


def translated(url: str, q, **fields):
    status, value = send(url, "/translate", json.dumps({"q": q, **PAIR, **fields}))
    assert status == 200 and list(value) == ["translatedText"]
    return value["translatedText"]


def test_a_libretranslate_client(url):
    client = LibreTranslateAPI(url, api_key="ignored")
    assert client.translate(KING, "ko", "en") == client.translate(KING, "auto", "en") == KING_IN_ENGLISH
    assert client.detect(KING) == [{"confidence": 100, "language": "ko"}]
    assert {one["code"]: one["targets"] for one in client.languages()} == {"ko": ["en"], "en": []}


@pytest.mark.parametrize("source, target", [("ko", "en"), ("KO", "EN"), ("ko-KR", "en_US")])
def test_omegat_posts_a_form(url, source, target):
    body = urlencode({"q": KING, "source": source, "target": target, "format": "text", "api_key": ""})
    headers = {"Content-Type": "application/x-www-form-urlencoded; charset=UTF-8", "Accept": "application/json"}
    assert send(url, "/translate", body, headers) == (200, {"translatedText": KING_IN_ENGLISH})


def test_omegat_tags_go_with_their_words_and_come_once_each(url):
    assert translated(url, "<f0>왕</f0>이 성을 쌓았다.<x1/>") == "The <f0>king</f0> built a fortress.<x1/>"
    for segment in "<f0>왕이 성을</f0> 쌓았다.", "</f1>왕이 <f2>성을 쌓았다.", "<f0><f1>왕</f1></f0>이 <f2></f2>왔다.":
        assert sorted(re.findall("<.*?>", translated(url, segment))) == sorted(re.findall("<.*?>", segment))


def test_the_other_routes(url):
    assert send(url, "/health") == (200, {"status": "ok"})
    assert send(url, "/languages") == send(url, "/languages", "{}") == (200, app.LANGUAGES)
    for text, language, confidence in ("The king.", "en", 100), ("高麗 KBS 왕이 왔다", "ko", 75), ("1 2", "en", 0):
        assert send(url, "/detect", json.dumps({"q": text})) == (
            200,
            [{"confidence": confidence, "language": language}],
        )


def test_an_array_gives_an_array(url):
    assert translated(url, [KING, "", "As it is."]) == [KING_IN_ENGLISH, "", "As it is."]
    assert translated(url, []) == []
    korean = {"confidence": 100, "language": "ko"}
    for q, detected in (KING, korean), ([KING], [korean]):
        reply = send(url, "/translate", json.dumps({"q": q, "source": "auto", "target": "en"}))
        assert reply.value["detectedLanguage"] == detected


def test_lines_and_the_space_around_them_are_kept(url):
    assert translated(url, f" {KING} \r\n\n1. {KING}\n") == f" {KING_IN_ENGLISH} \r\n\n1. {KING_IN_ENGLISH}\n"
    assert "king" in translated(url, f"\ud800\0 {KING}")


def test_html_keeps_its_markup_and_escapes_the_glossary(url):
    english = translated(url, "<p><b>왕</b>이 성을 쌓았다.</p><code>왕</code>", format="html")
    assert english == "<p>The <b>king</b> built a fortress.</p><code>왕</code>"
    paragraph = html.fromstring(translated(url, "<p>뚫뷁이 왔다.</p>", format="html"))
    assert len(paragraph) == 0 and TERM in paragraph.text
    assert TERM in translated(url, "뚫뷁이 왔다.")


@pytest.mark.parametrize(
    "status, cause, body",
    [
        (400, "no q", PAIR),
        (400, "not text", {"q": 1, **PAIR}),
        (400, "not text", {"q": [KING, None], **PAIR}),
        (400, "no source", {"q": KING, "target": "en"}),
        (400, "source language", {"q": KING, "source": ["ko"], "target": "en"}),
        (400, "target language", {"q": KING, "source": "ko", "target": "fr"}),
        (400, "format", {"q": KING, "format": ["html"], **PAIR}),
        (400, "nesting", {"q": "<div>" * 200 + KING, "format": "html", **PAIR}),
        (400, "JSON", b"{"),
        (400, "JSON", b"[]"),
        (400, "JSON", b"[" * 100_000),
        (400, "UTF-8", '{"q": "왕"}'.encode("cp949")),
        (413, "limit", {"q": "왕" * (app.CHARACTERS + 1), **PAIR}),
        (413, "limit", {"q": [""] * (app.CHARACTERS + 1), **PAIR}),
        (413, "limit", b" " * (app.BYTES + 1)),
    ],
    ids=lambda value: value if isinstance(value, int | str) else "",
)
def test_a_bad_request_is_explained(url, status, cause, body):
    reply = send(url, "/translate", body if isinstance(body, bytes) else json.dumps(body))
    assert reply.status == status and list(reply.value) == ["error"] and cause in reply.value["error"]


def test_other_refusals_are_in_json_too(url):
    assert send(url, "/translate").status == 405
    assert send(url, "/static/page.css").status == 404
    assert send(url, "/translate", "q=" + "x" * app.BYTES, FORM).status == 413
    assert send(url, "/translate", "", {"Content-Length": str(2 * UNREAD)}) == (413, {"error": app.TOO_LARGE})
    assert send(url, "/translate", "", {"Content-Length": "many"}).status == 400


def test_only_local_names_are_answered(url):
    assert send(url, "/health", headers={"Host": "localhost:5000"}).status == 200
    assert send(url, "/health", headers={"Host": "elsewhere.invalid"}).status == 403


def test_there_is_no_other_route_and_text_is_never_run(url):
    routes = {rule.rule for rule in app.application(Translator()._service).url_map.iter_rules()}
    assert routes == {"/", "/translate", "/detect", "/languages", "/health"}
    assert "halt" in translated(url, "왕\"), halt, x('\\")
    assert translated(url, KING) == KING_IN_ENGLISH


def test_a_failure_is_a_500_with_its_remedy(monkeypatch):
    def fail(*_):
        raise KemtsError("The store is damaged; restore it.")

    service = Translator()._service
    monkeypatch.setattr(service, "translate", fail)
    response = app.application(service).test_client().post("/translate", json={"q": KING, **PAIR})
    assert (response.status_code, response.json) == (500, {"error": "The store is damaged; restore it."})


def test_concurrent_requests_get_their_own_answers(url):
    lines = (ROOT / "examples" / "joseon.txt").read_text("utf-8").split("\n\n")
    texts = [f"{1400 + number}년에 {ARMY} {lines[number % len(lines)]}" for number in range(24)]
    expected = [translated(url, text) for text in texts]
    with ThreadPoolExecutor(12) as pool:
        assert list(pool.map(lambda text: translated(url, text), texts)) == expected


def test_a_long_request_does_not_hold_up_a_short_one(url):
    with ThreadPoolExecutor(1) as pool:
        long, answered = pool.submit(translated, url, f"{ARMY} " * 200), 0
        while not long.done():
            answered += translated(url, KING) == KING_IN_ENGLISH
    assert answered > 5 and long.result()


def test_a_change_to_the_dictionary_needs_no_restart(url, folder):
    assert run("dict", "add", "왕", "monarch", KEMTS_HOME=str(folder)).status == 0
    assert "monarch" in translated(url, KING)
    assert run("dict", "remove", "--word", "왕", KEMTS_HOME=str(folder)).status == 0
    assert translated(url, KING) == KING_IN_ENGLISH


def test_a_port_in_use_is_explained(url):
    assert "--port" in refusal("serve", "--port", str(urlsplit(url).port))
    assert run("serve", "--port", "65536").status == 2


def test_pasted_text_gives_the_reading_view(url):
    text = f"\n{KING}\n\n뚫뷁이 {HOSTILE}라고 썼다."
    with chromium() as browser, visit(browser, url) as page:
        page.get_by_role("textbox").fill(text)
        page.keyboard.press("Control+Enter")
        page.wait_for_selector("footer")
        page.wait_for_load_state()
        page.locator("#s1 .ko [data-w]").first.hover()
        assert page.locator(".lit").all_text_contents() == ["왕", "king"]
        assert page.get_by_role("textbox").input_value() == text
        assert HOSTILE in page.locator("#s2 .ko").text_content() and TERM in page.locator("#terms").text_content()
        assert page.locator("script").count() == 1 and page.locator("img").count() == 0
        page.set_viewport_size(PHONE["viewport"])
        assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_too_much_pasted_text_stays_in_its_box():
    text = "왕" * (app.CHARACTERS + 1)
    response = app.application(Translator()._service).test_client().post("/", data={"q": text})
    page = html.fromstring(response.text)
    assert (response.status_code, page.findtext(".//*[@role='alert']")) == (413, app.TOO_LARGE)
    assert page.findtext(".//textarea").strip() == text
