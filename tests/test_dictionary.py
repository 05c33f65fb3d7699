"""The dictionary's sources: their lint, and their compilation."""

import shutil

import pytest
from support import run

from kemts import cache, paths
from kemts.lexicon.check import problems
from kemts.lexicon.clauses import entry_clause
from kemts.lexicon.schema import Entry
from kemts.store.writer import write_clause


def test_the_shipped_dictionary_is_clean():
    status, out, err = run("dict", "check")
    assert (status, out, err) == (0, "The dictionary has no problems.\n", ""), out


def test_the_lint_finds_each_kind_of_problem(tmp_path):
    rows = {
        "가람|noun|river|water": None,
        "가람|noun|river|water|": "duplicate",
        "나라|noun|countrry|state": "misspelt",
        "나무|noun|a tree|plant": "article",
        "다리|noun|leg (of a body)|body": "one rendering",
        "달|nown|moon|thing": "part of speech",
        "돕다|verb|help $을|social": "conj=ㅂ",
        "먹다|verb|eat $를|action": "unknown slot",
        "물|noun|water|motion": "not under thing",
        "바다|noun|sea|water||wet": "unknown flag",
        "배|noun|ship|vehicle|||@boat": "unknown class",
        "산|noun|mountain|mountain|水": "does not read as",
        "하늘|noun": "columns",
        "가을|noun|autumn|time": "out of order",
    }
    for folder in ("ko", "ko-en/general"):
        (tmp_path / folder).mkdir(parents=True)
    for name in ("classes.tsv", "ko/hanja.tsv"):
        shutil.copy(paths.DICTIONARIES / name, tmp_path / name)
    (tmp_path / "ko-en/general/words.tsv").write_text("\n".join(rows).replace("|", "\t"), "utf-8")
    found = list(problems(tmp_path))
    assert [problem.line for problem in found] == list(range(2, len(rows) + 1))
    for problem, expected in zip(found, filter(None, rows.values()), strict=True):
        assert expected in problem.description


def test_a_row_becomes_a_clause():
    entry = Entry("영향을 미치다", "verb", "have [an influence] on $에:state", "change", "影響", "state", "문화 @art")
    assert write_clause(entry_clause(entry, "units")) == (
        "ko_en(영향을미치, verb, entry('영향을 미치다', [have, noun([an, influence]), on, slot(to, [state])], "
        "change, 影響, [state, folder(units)], [문화, class(art)]))."
    )


@pytest.fixture
def cache_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(paths, "cache", lambda: tmp_path / "cache")
    return tmp_path / "cache"


def test_sources_are_compiled_again_only_when_they_change(cache_folder, tmp_path):
    source, built = tmp_path / "source", []
    for content in ("one", "one", "two", "one"):
        source.write_text(content)
        cache.compiled("kind", lambda: cache.fingerprint([source]), lambda _: built.append(source.read_text()))
    assert built == ["one", "two"]


def test_an_interrupted_compilation_leaves_nothing(cache_folder):
    def build(folder):
        (folder / "half").touch()
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        cache.compiled("kind", lambda: "key", build)
    assert list(cache_folder.iterdir()) == []
