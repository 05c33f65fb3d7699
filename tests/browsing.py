"""Headless Chromium, and a server on a free port of the loopback address."""

import os
import re
import shutil
import subprocess
from contextlib import contextmanager

import pytest
from support import KEMTS

HOSTILE = "<script>alert(1)</script> <img src=x onerror=alert(2)> \"double\" 'single' &amp; {{7*7}} </textarea>"
TERM = '<script>alert(3)</script><b>"R&D\'s"</template>'
PHONE = {"viewport": {"width": 360, "height": 640}, "has_touch": True, "is_mobile": True}


def glossary(folder) -> str:
    """One that gives TERM for 뚫뷁."""
    (folder / "terms.tsv").write_text(f"source\ttarget\tpos\n뚫뷁\t{TERM}\tname\n", "utf-8")
    return str(folder / "terms.tsv")


@contextmanager
def chromium():
    program = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not installed, so no page can be tested.")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=["--disable-gpu", "--disable-quic"])
        yield browser
        browser.close()


@contextmanager
def visit(browser, url: str, **options):
    """A page that must raise no error or dialog, and fetch nothing but itself."""
    faults = []
    with browser.new_context(**options) as context:
        page = context.new_page()
        page.set_default_timeout(15_000)
        page.on("pageerror", faults.append)
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("console", lambda message: faults.append(message.text))
        page.on("request", lambda request: request.url == url or faults.append(request.url))
        page.goto(url)
        yield page
    assert faults == []


@contextmanager
def serving(home, *arguments: str):
    """The server's address. It must stop when asked, with nothing more to say."""
    command = [*KEMTS, "serve", "--port", "0", *arguments]
    with subprocess.Popen(
        command, stderr=subprocess.PIPE, text=True, env=os.environ | {"KEMTS_HOME": str(home)}
    ) as run:
        try:
            line = run.stderr.readline()
            address = re.fullmatch(r"kemts: Serving on (http://127\.0\.0\.1:\d+/) .*\n", line)
            assert address, line
            yield address[1]
        finally:
            run.terminate()
        assert (run.communicate(timeout=30)[1], run.returncode) == ("", 0)
