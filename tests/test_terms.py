"""Reading and writing terms, with SWI-Prolog as the judge."""

from random import Random

import pytest
from support import probe, random_clause, random_term

from kemts import KemtsError
from kemts.store.reader import read_clause, read_relation, read_stored, read_term
from kemts.store.terms import canonical, matches
from kemts.store.writer import write_clause, write_term


@pytest.mark.parametrize("seed", range(5))
def test_what_is_written_reads_back(seed):
    random = Random(seed)
    for _ in range(300):
        term = random_term(random, depth=3)
        assert canonical(read_term(write_term(term))) == canonical(term)
        assert canonical(read_term(canonical(term))) == canonical(term)
        assert probe("oracle:same_term", write_term(term), canonical(term)) == "same"


@pytest.mark.parametrize("seed", range(3))
def test_a_written_clause_is_one_line(seed):
    random = Random(seed)
    for _ in range(200):
        clause = random_clause(random)
        [line] = write_clause(clause).splitlines()
        assert read_clause(line) == clause == read_stored(line)


@pytest.mark.parametrize(
    "text",
    [
        "capital(조선, 한양).",
        "f(a- -1, - 1, -(1), -a, 1 - 2 - 3, a:b:c, 1+2*3, (a, b), a = b)",
        "f([a, b|c], [a|[b]], [], '[]', {a, b}, {})",
        r"""f('it''s', 'a\nb\x41\\101\\u00e9', "say ""so"" ", '\\')""",
        "f(1.5e3, 1e10, 007) % a comment",
        "f(/* a comment */ X, _, X, _Y)",
    ],
)
def test_text_reads_as_in_prolog(text):
    assert probe("oracle:same_term", text, canonical(read_term(text))) == "same"


def test_decomposed_hangul_is_composed():
    assert read_term("\u110b\u116a\u11bc") == "왕"


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("", "expected a term"),
        ("capital(조선, 한양", "expected a comma or \\)"),
        ("capital(조선 한양)", "character 12"),
        ("f('open)", "never closed"),
        ("f(a). halt.", "the end of the clause"),
        (":- halt", "not rules"),
        ("f(a) :- g", "not rules"),
        ("capital(조선, Seoul)", "variables"),
        ("[a]", "name of its relation"),
        ("42", "name of its relation"),
        (r"f('\q')", "not an escape"),
        (r"f('\0\')", "NUL"),
        ("f(1e999)", "too large"),
        pytest.param("f(" * 500 + "a" + ")" * 500, "nested", id="deep"),
        pytest.param("f(a" + "-a" * 5000 + ")", "nested", id="operators"),
        pytest.param("가" * 200, "name", id="long name"),
    ],
)
def test_a_malformed_clause_is_explained(text, complaint):
    with pytest.raises(KemtsError, match=complaint):
        read_clause(text)


def test_any_text_is_read_or_refused():
    random = Random(0)
    for _ in range(5000):
        text = "".join(random.choices([*"f(a)(),,[]|{}'\"\\-+:.% 1eX_왕\n", "f("], k=random.randint(1, 10)))
        try:
            term = read_term(text)
        except KemtsError:
            continue
        assert canonical(read_term(write_term(term))) == canonical(term)


def test_a_relation_is_a_name_with_or_without_an_arity():
    assert [read_relation(text) for text in ("수도", "수도/2", "수도(a)")] == [("수도", None), ("수도", 2), None]


@pytest.mark.parametrize(
    ("pattern", "ground", "expected"),
    [
        ("f(X, X)", "f(a, a)", True),
        ("f(X, X)", "f(a, b)", False),
        ("f(_, _)", "f(a, b)", True),
        ("[a|_]", "[a, b]", True),
        ("1", "1.0", False),
        ("a", '"a"', False),
        ("[]", "'[]'", False),
    ],
)
def test_matching(pattern, ground, expected):
    assert matches(read_term(pattern), read_term(ground)) is expected
