"""Markdown and HTML come back as they went in, but for the Korean."""

import json
import re
from random import Random

import lxml.html
import pytest
from markdown_it import MarkdownIt
from samples import english, refused, round_trip, saved
from support import ARMY, KING

K, A = "the king built a fortress.", "the army crossed the river."


@pytest.fixture
def through(tmp_path):
    """In lower case, and with "the" for "a river", which the grammar may choose."""

    def through(suffix: str, content: str | bytes, *options: str) -> str:
        text = round_trip(saved(tmp_path / f"korean.{suffix}", content), *options).read_text("utf-8")
        return re.sub(r"crossed an? ", "crossed the ", text.lower()).replace("an army", "the army")

    return through


MARKDOWN = """\
---
title: 제목
---
# {K}

{A}
=====

> {K}
> - {A}
>   1. {K}

- [x] {K}
*   untouched  *english*
    text

| {K} | `a\\|b` |
|:--|--:|
| {A} | {A} |

```python
print("왕이 성을 쌓았다.")
```

    왕이 왔다.

<div translate="no">

왕이 왔다.

</div>

<p align="center">{K}</p>

![{A}](강.png "title")

[^note]: {A}

[ref]: https://example.org/왕
"""


def test_markdown_keeps_its_structure(through):
    assert through("md", MARKDOWN.format(K=KING, A=ARMY)) == MARKDOWN.format(K=K, A=A)


@pytest.mark.parametrize(
    ("korean", "expected"),
    [
        ("**왕**이 _성을_ 쌓았다.", "the **king** built a _fortress_."),
        ("왕이 ~~성을 쌓았다~~.", "the king ~~built a fortress~~."),
        ("**왕이 *성*을 쌓았다.**", "**the king built a *fortress*.**"),
        ("**왕(王)**이 성을 쌓았다.", "the **king** built a fortress."),
        ('왕이 [성](a_(b).html "t")을 쌓았다.', 'the king built a [fortress](a_(b).html "t").'),
        ("[왕]이 성을 쌓았다.\n\n[왕]: a.html", "the [king][왕] built a fortress.\n\n[왕]: a.html"),
        ("왕[^1]이 성을\n쌓았다.[^2]", "the king[^1] built a fortress.[^2]"),
        ("왕이 `a  <성>`을 쌓았다.", "the king built `a  <성>`."),
        ('왕이 <span translate="no">*성*</span>을 쌓았다.', 'the king built <span translate="no">*성*</span>.'),
        ("왕이 <https://example.org/성>을 쌓았다.", "the king built <https://example.org/성>."),
        ("왕이 $x_1$을 쌓았다.", "the king built $x_1$."),
        ("<u>왕</u>이 성을 쌓았다.", "the <u>king</u> built a fortress."),
        (f"> {KING}  \n> {KING}", f"> {K}  \n> {K}"),
        (f"1\\. {KING}", f"1\\. {K}"),
        (f"[x](#왕이-성을-쌓았다)\n## {KING} ##", f'[x](#왕이-성을-쌓았다)\n## <a id="왕이-성을-쌓았다"></a>{K} ##'),
    ],
)
def test_inline_markdown_follows_the_words(korean, expected, through):
    assert through("md", korean) == expected


def test_text_stays_text_in_markdown(through):
    text = through(
        "md", "그는 \\<script\\>a\\*b\\* &amp;lt; \\[c\\](d)라고 썼다. 뷁뚫이 퀅뎁을 보았다.", "--mark-unknown"
    )
    assert [element.tag for element in lxml.html.fromstring(MarkdownIt().render(text)).iter()] == ["p"]


HTML = """\
<!doctype html>
<html lang="{L}"><head><meta charset="utf-8"><title>{K}</title>
<style>p::after {{ content: "왕" }}</style><script>if (a < b) say("<p>왕</p>")</script></head>
<body class=page>
<!-- 주석 -->
<h1 id="top">
  {K}
</h1>
<ul><li>{A}<li translate=no>왕이 <b>왔다</b>.<li><a href="#top"><p>{K}</p></a></ul>
<table><tr><th>{K}<td class="notranslate">왕<td>{A}<br>{K}</table>
<pre>왕이
  왔다.</pre>
<div translate="no"><p>왕<p translate="yes">{K}</div>
<p>untouched&nbsp;&copy;  english <img src="왕.png" alt="{A}">
</body></html>
"""


def test_html_keeps_its_structure(through):
    assert through("html", HTML.format(K=KING, A=ARMY, L="ko")) == HTML.format(K=K, A=A, L="en")


@pytest.mark.parametrize(
    ("korean", "expected"),
    [
        (
            '<b>왕</b>이 <a href="?a&amp;b">성을</a>\n 쌓았다.',
            'the <b>king</b> built a <a href="?a&amp;b">fortress</a>.',
        ),
        ('왕<sup><a href="#n">1</a></sup>이 성을 쌓았다.', 'the king<sup><a href="#n">1</a></sup> built a fortress.'),
        ('왕이 성을 쌓았다.<a href="#n">[1]</a>', f'{K}<a href="#n">[1]</a>'),
        ("왕이 <code>성 &lt;</code>을 쌓았다.", "the king built <code>성 &lt;</code>."),
        ('왕이 <i translate="no"><i>성</i>城</i>을 쌓았다.', 'the king built <i translate="no"><i>성</i>城</i>.'),
        ('<i id="a">왕이 성을</i> 쌓았다.', 'the <i id="a">king</i> built a <i >fortress</i>.'),
        (f"<em>{KING} {KING}</em> {KING}", f"<em>{K} {K}</em> {K}"),
        ("<ruby>왕<rt>王</rt></ruby>이 성을 쌓았다.", "the <ruby>king<rt>王</rt></ruby> built a fortress."),
        ("왕<b>이</b> 성을 쌓았다.", "the <b>king</b> built a fortress."),
        (
            "<a href=a>왕</a><a href=b>이</a> 성을 쌓았다.",
            "the <a href=a>king</a> (<a href=b>이</a>) built a fortress.",
        ),
    ],
)
def test_inline_html_follows_the_words(korean, expected, through):
    assert through("html", f"<p>{korean}</p>") == f"<p>{expected}</p>"


def test_text_stays_text_in_html(through):
    hostile = "그는 &lt;script&gt;a&amp;b&quot; onload=&quot;c라고 썼다."
    page = lxml.html.fromstring(through("html", f"<p title='{hostile}'>{hostile}</p>"))
    assert [(element.tag, list(element.attrib)) for element in page.iter()] == [("p", ["title"])]
    assert "script" in page.text and "&" in page.text


def test_a_page_in_a_legacy_encoding_comes_back_in_utf8(through):
    page = '<head><meta http-equiv="content-type" content="text/html; charset={}"></head><p>{}<code>똠</code>'
    assert through("html", page.format("euc-kr", KING).encode("cp949")) == page.format("utf-8", f"{K}").replace(
        ".<code>똠</code>", ". <code>똠</code>"
    )


def test_records_and_plain_text_show_the_words_without_markup(tmp_path):
    page = saved(
        tmp_path / "a.html", "<h1>\n<b>왕</b><sup>1</sup>이 <code>f(x)</code>을 쌓았다.</h1><script>왕</script>"
    )
    record = json.loads(english(page, "--format", "jsonl"))
    assert (record["line"], record["source"]) == (2, "왕1이 f(x)을 쌓았다.")
    assert record["translation"].lower() == "the king1 built f(x)."
    [link] = [link for link in record["alignment"] if link["lemma"] == "f(x)"]
    assert record["source"][slice(*link["source"])] == record["translation"][slice(*link["target"])] == "f(x)"
    english(page, "-o", tmp_path / "a.txt")
    assert (tmp_path / "a.txt").read_text() == record["translation"] + "\n"


@pytest.mark.parametrize(
    ("name", "content"),
    [("a.md", ">" * 5000 + KING), ("a.md", "*a " * 300 + KING + "*" * 300), ("a.html", "<div>" * 50_000)],
    ids=["quotes", "emphasis", "elements"],
)
def test_deep_nesting_is_refused(name, content, tmp_path):
    assert "levels of nesting" in refused(saved(tmp_path / name, content))


def test_a_huge_page_is_refused_unread(tmp_path):
    with open(tmp_path / "a.html", "wb") as file:
        file.truncate(21 << 20)
    assert "20 MB" in refused(tmp_path / "a.html")


@pytest.mark.parametrize("suffix", ["md", "html"])
def test_no_tangle_of_markup_loses_a_link_a_note_or_code(suffix, through):
    random = Random(0)
    noise = [
        *"왕이 성을 쌓았다. 조선 의 1) * ** _ <b> </b> <i> </i> <br> & < > # - \t".split(" "),
        " ",
        " ",
        "\n",
        "\n\n",
    ]
    kept = ['<a href="u{}">왕</a>', '<a href="u{}">을</a>', "<sup>u{}</sup>", "<code>u{}성</code>"]
    chosen = [random.choice(kept).format(f"{n:04}") if n % 5 == 0 else random.choice(noise) for n in range(1500)]
    text = "".join(one + "<p>\n\n" * (n % 25 == 0 and suffix == "html") for n, one in enumerate(chosen))
    assert sorted(set(re.findall(r"u\d{4}", through(suffix, text)))) == re.findall(r"u\d{4}", text)
