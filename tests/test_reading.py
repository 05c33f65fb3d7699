"""The reading page, and trees in SVG."""

from itertools import pairwise
from random import Random

import pytest
from browsing import HOSTILE, PHONE, TERM, chromium, glossary, visit
from lxml import etree, html
from support import ARMY, KING, KING_IN_ENGLISH, ROOT, STRANGER, kemts, records, run

from kemts import Translator
from kemts.web import drawing, texts
from kemts.web.page import page as reading_page
from kemts.web.trees import Node

FRAGMENTS = "왕을 성이"
TEXT = f"""조선의 건국

{KING} {STRANGER}

{FRAGMENTS}.

𠀀 😀 뚫뷁이 세종을 만났다.

그는 {HOSTILE}라고 썼다.

{(ROOT / "examples" / "joseon.txt").read_text("utf-8").splitlines()[-1]}
"""
SVG = {"s": "http://www.w3.org/2000/svg"}


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reading")
    options = ["--format", "html", "--glossary", glossary(folder), "-o", folder / "page.html"]
    kemts("translate", "-t", TEXT, *options, KEMTS_HOME=str(folder))
    return folder


@pytest.fixture
def page(browser, folder):
    with visit(browser, (folder / "page.html").as_uri()) as page:
        yield page


def word(page, side: str, text: str):
    return page.locator(f"{side} [data-w]", has_text=text).first


def lit(page) -> list[str]:
    return page.locator(".lit").all_text_contents()


def parsed(text: str, **options):
    service = Translator(**options)._service
    return html.fromstring("".join(reading_page(service, texts.pasted(service, text))))


def found(tree, name: str) -> list[str]:
    return [element.text_content() for element in tree.find_class(name)]


def entry(tree, text: str) -> str:
    [number] = tree.xpath("//span[@data-e and .=$text]/@data-e", text=text)
    return " ".join(tree.get_element_by_id(f"e{number}").text_content().split())


def test_the_page_holds_every_sentence_beside_its_english(page, folder):
    expected = records("-t", TEXT, "--glossary", glossary(folder))
    assert page.locator(".ko").all_text_contents() == [record["source"] for record in expected]
    assert page.locator(".en").all_text_contents() == [record["translation"] for record in expected]
    assert page.locator(".fragment").count() == sum(not record["complete"] for record in expected)
    assert page.title() == page.locator("h1.en").text_content() == expected[0]["translation"]
    korean, english = (page.locator(f"#s2 {side}").bounding_box() for side in (".ko", ".en"))
    assert korean["x"] + korean["width"] < english["x"] and abs(korean["y"] - english["y"]) < 5


def test_pointing_at_a_word_lights_its_counterpart_and_shows_its_entry(page):
    word(page, "#s2 .ko", "왕").hover()
    assert lit(page) == ["왕", "king"]
    assert page.locator("#card .headword").text_content() == "왕 王 noun"
    word(page, "#s5 .en", "Sejong").hover()  # after characters that JavaScript counts twice
    assert lit(page)[0] == "세종"
    page.mouse.move(1, 1)
    assert lit(page) == [] and page.locator("#card").is_hidden()


def test_a_click_holds_the_entry_open(page):
    word(page, "#s2 .en", "king").click()
    page.locator("#card .meaning").click()
    page.mouse.move(1, 1)
    assert lit(page) == ["왕", "king"]
    page.mouse.click(1, 1)
    assert page.locator("#card").is_hidden()


def test_the_keyboard_reaches_words_and_trees(page):
    def press(*keys: str) -> str:
        for key in keys:
            page.keyboard.press(key)
        return page.evaluate("document.activeElement.textContent")

    assert press("Tab") == "조선"
    assert press("ArrowDown") == "왕" and lit(page) == ["왕", "king"]
    assert page.locator(":focus").get_attribute("aria-describedby") == "card"
    assert press("ArrowRight") == "성"
    assert press("ArrowLeft", "Enter") == "king"
    assert press("Escape") == "king" and page.locator("#card").is_hidden()
    assert press("Tab") == "2" and page.locator("#s2 svg").is_hidden()
    press("Enter")
    assert page.locator("#s2 svg").is_visible()
    assert page.locator("#s2 .words text").all_text_contents() == ["쌓았다", "왕이", "성을"]
    assert page.locator("#s2 .roles text").all_text_contents() == ["subject", "object"]


def test_unknown_words_and_fragments_are_marked(page):
    assert page.locator("#s3 .ko .unknown").all_text_contents() == ["뷁뚫"]
    page.locator("#s3 .en .unknown").hover()
    assert "kemts dict add 뷁뚫 " in page.locator("#card").text_content()
    assert "뷁뚫" in page.locator("#unknown th").all_text_contents()
    assert "fragments" in page.locator("#s4.fragment .remark").text_content()
    assert page.locator("#s4 .breaks").count() == 1
    assert page.locator("#s2 .remark, #s2 .unknown").count() == 0


def test_the_table_of_terms_leads_to_their_sentences(page):
    row = page.locator("#terms tr", has_text="세종")
    assert "世宗" in row.text_content() and "Sejong" in row.text_content()
    row.locator("a").click()
    assert "세종" in page.locator(":target .ko").text_content()
    assert "왕" not in page.locator("#terms th").all_text_contents()


def test_text_and_glossary_stay_text_even_without_the_content_policy(browser, folder):
    with visit(browser, (folder / "page.html").as_uri(), bypass_csp=True) as page:
        assert HOSTILE in page.locator("#s6 .ko").text_content()
        word(page, "#s5 .ko", "뚫뷁").hover()
        for place in "#s5 .en", "#s5 svg", "#card .meaning", "#terms":
            assert TERM[:40] in page.locator(place).text_content()
        assert "your glossary" in page.locator("#card").text_content()
        assert page.locator("script").count() == 1 and page.locator("img, main b").count() == 0


def test_on_a_phone_nothing_overflows_and_a_tap_shows_the_entry(browser, folder):
    with visit(browser, (folder / "page.html").as_uri(), **PHONE) as page:
        korean, english = (page.locator(f"#s2 {side}").bounding_box() for side in (".ko", ".en"))
        assert korean["x"] == english["x"] and korean["y"] < english["y"]
        word(page, "#s8 .ko", "이순신").tap()
        assert len(lit(page)) == 2 and "李舜臣" in page.locator("#card").text_content()
        card, english = page.locator("#card").bounding_box(), page.locator("#s8 .en").bounding_box()
        assert english["y"] + english["height"] <= card["y"] and round(card["y"] + card["height"]) == 640
        page.evaluate("document.querySelectorAll('details').forEach((one) => (one.open = true))")
        assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_print_keeps_the_columns_and_drops_the_entry(page):
    word(page, "#s2 .ko", "왕").click()
    page.emulate_media(media="print", color_scheme="dark")
    page.set_viewport_size({"width": 640, "height": 900})
    korean, english = (page.locator(f"#s2 {side}").bounding_box() for side in (".ko", ".en"))
    assert korean["x"] + korean["width"] < english["x"]
    assert page.locator("#card").is_hidden() and page.locator("#terms").is_visible()
    assert page.evaluate("getComputedStyle(document.body).color") == "rgb(0, 0, 0)"


def test_trees_open_without_scripts(browser, folder):
    with visit(browser, (folder / "page.html").as_uri(), java_script_enabled=False) as page:
        page.locator("#s2 summary").click()
        assert page.locator("#s2 svg").is_visible()


def test_an_entry_is_the_sense_that_was_used_and_lists_the_others():
    for hanja, other in ("城", "姓"), ("姓", "城"):
        used, _, others = entry(parsed(f"성({hanja})이 있다."), f"성({hanja})").partition("Other senses")
        assert hanja in used and other not in used and other in others


def test_entries_follow_the_romanization():
    assert "Chosŏn" in entry(parsed("그는 조선에 왔다.", romanization="mr"), "조선")


def test_markers_and_footnote_marks_are_kept_but_not_parsed():
    tree = parsed(f"제1장 조선\n\n가. 왕[1]이 성을 쌓았다.[2]\n\n제2장\n\nIn English.\n\n{ARMY}")
    assert found(tree, "ko")[:4] == ["제1장 조선", "가. 왕[1]이 성을 쌓았다.[2]", "제2장", "In English."]
    assert found(tree, "en")[1:4] == ["a. The king[1] built a fortress.[2]", "Chapter 2", "In English."]
    assert found(tree, "words")[1] == "쌓았다왕이성을" and "王" in entry(tree, "king")


def test_short_lines_are_headings_only_between_paragraphs():
    tree = parsed(f"{KING}\n\n조선\n\n{KING}\n\n고려\n\n신라\n\n{KING}")
    assert tree.xpath("//h1") == [] and [one.text_content() for one in tree.xpath("//h2[@class='ko']")] == ["조선"]


@pytest.mark.parametrize("text", ["", " \n\n", "...", "왕\0이 \x1b왔다.", "(왕) “”", "왕이 " * 7000], ids=range(6))
def test_odd_input_gives_a_page(text):
    tree = parsed(text)
    assert "".join("".join(found(tree, "ko")).split()) == "".join(text.replace("\0", "").replace("\x1b", "").split())


def test_files_give_one_page_or_a_page_each(tmp_path):
    (tmp_path / "a.md").write_text("# 조선\n\n`x<y`가 왔다.\n\n```\n왕 = 1\n```\n", "utf-8")
    (tmp_path / "b&c.txt").write_text(KING, "utf-8")
    tree = html.fromstring(kemts("translate", "a.md", "b&c.txt", "--format", "html", cwd=tmp_path))
    assert found(tree, "file") == ["b&c.txt"] and found(tree, "en")[-1] == KING_IN_ENGLISH
    assert found(tree, "words")[1] == "왔다x<y가"
    assert run("translate", "a.md", "b&c.txt", "--format", "html", "-o", "out/", cwd=tmp_path).status == 0
    assert html.parse(tmp_path / "out" / "b&c.html").findtext(".//title") == "b&c.txt"


@pytest.mark.parametrize("stage", [[], ["--stage", "deep"], ["--stage", "transfer"]], ids=str)
def test_svg_is_one_well_formed_picture(stage, tmp_path):
    text = f"{KING} 뚫뷁이 왔다.\n\n그는 {HOSTILE} \x01]]>라고 썼다."
    picture = kemts("analyze", "--format", "svg", *stage, "-t", text, "--glossary", glossary(tmp_path))
    root = etree.fromstring(picture.encode())
    assert {etree.QName(element).localname for element in root.iter()} == {"svg", "rect", "g", "path", "text"}
    first, second, _ = ("|".join(tree.itertext()) for tree in root.xpath("s:g[@class='tree']", namespaces=SVG))
    assert "subject" in first and "king" in first and ("왕/NNG+이/JKS" in first) == (not stage)
    assert TERM[:40] in second


def test_svg_needs_a_stage_with_a_tree():
    status, _, message = run("analyze", "--format", "svg", "--stage", "morph", "-t", KING)
    assert status == 2 and "--stage parse" in message
    etree.fromstring(kemts("analyze", "--format", "svg", "-t", "").encode())


@pytest.mark.parametrize("seed", range(5))
def test_no_two_words_of_a_tree_overlap(seed):
    random, nodes = Random(seed), [Node(0, "", "왕", "", "")]
    for _ in range(300):
        nodes.append(
            Node(
                random.randint(max(1, nodes[-1].depth - 2), nodes[-1].depth + 1),
                "",
                "왕" * random.randint(1, 9),
                "",
                "",
            )
        )
    drawn = drawing.drawn(nodes)
    boxes = [
        (int(text.get("y")), int(text.get("x")) - 8 * len(text.text), int(text.get("x")) + 8 * len(text.text))
        for text in etree.fromstring(drawn.shapes).iter("text")
    ]
    assert all(left >= 0 and right <= drawn.width and y < drawn.height for y, left, right in boxes)
    assert all(one[0] < other[0] or one[2] < other[1] for one, other in pairwise(sorted(boxes, key=lambda box: box[0])))
