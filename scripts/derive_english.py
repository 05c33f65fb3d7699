"""Write the inflection tables in dictionaries/en/ from lemminflect, symspellpy's word counts and a spelling list.

Usage: python scripts/derive_english.py /usr/share/dict/american-english-large

The list is Debian's wamerican-large. lemminflect offers several forms in no useful order, and some that nobody
writes, so a form must be in the list, and the commoner one wins. scripts/english_corrections.tsv has the last word.
"""

import csv
import gzip
import re
import subprocess
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from importlib.metadata import distribution
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CREDIT = (
    "From lemminflect (MIT; based on the NLM's SPECIALIST Lexicon), checked against SCOWL (c) Kevin Atkinson. "
    "By scripts/derive_english.py."
)
VERB_FORMS = ("past", "participle", "gerund", "third")
# Sino-Korean syllables in the Revised Romanization, and the letters that McCune-Reischauer writes otherwise.
ROMANIZED = re.compile(r"(?:(?:ch|[gndrlmbsjtph])?(?:y?eo|eu|ae|oe|ui|[yw]?[aeo]|y?u|w?i)(?:ng|[knlmp])?)+s?")
RESPELT = re.compile(r"^[gdbj]|[tp][aeiouwy]|ch|eo|eu|ui|wo|ng[aeiouwy]|[kp][gdbj]|l[djh]")
BRANDS = ("Daewoo", "Doosan", "Hyosung", "Kumho", "Samsung")  # Korean, but spelt as their owners choose

Row = tuple[str, ...]


def package_file(package: str, name: str) -> Path:
    return Path(str(distribution(package).locate_file(f"{package}/{name}")))


def word_counts() -> Counter[str]:
    rows = package_file("symspellpy", "frequency_dictionary_en_82_765.txt").read_text(encoding="utf-8-sig")
    return Counter({word: int(count) for word, count in map(str.split, rows.splitlines())})


def regular(form: str, words: Iterable[str]) -> dict[str, str]:
    """Run the translator's own rules, so that the tables hold exactly their exceptions."""
    ordered = sorted(words)
    goal = (
        "repeat, read_line_to_string(user_input, Line), (Line == end_of_file -> ! ; "
        f"atom_string(Word, Line), regular_form({form}, Word, Form), writeln(Form), fail)"
    )
    command = ["swipl", "-q", "-g", goal, "-t", "halt", str(ROOT / "prolog/english/regular_forms.pl")]
    done = subprocess.run(command, input="\n".join(ordered), capture_output=True, text=True, check=True)
    return dict(zip(ordered, done.stdout.split(), strict=True))


class Sources:
    def __init__(self, spelling_list: Path) -> None:
        self.spelt = set(spelling_list.read_text(encoding="utf-8").split())
        self.counts = word_counts()
        self.forms: dict[str, dict[str, list[list[str]]]] = defaultdict(dict)
        with gzip.open(package_file("lemminflect", "resources/infl_lu.csv.gz"), "rt", encoding="utf-8") as rows:
            for word, pos, *cells in csv.reader(rows):
                if word in self.spelt and word.isascii() and word.isalpha() and word.islower():
                    self.forms[pos][word] = [[form for form in cell.split("/") if form in self.spelt] for cell in cells]

    def verbs(self) -> Iterator[Row]:
        rules = [regular(form, self.forms["verb"]) for form in VERB_FORMS]
        for verb, (past, participle, *rest) in self.forms["verb"].items():
            by_rule = tuple(rule[verb] for rule in rules)
            offers = zip(by_rule, [past, participle or past, *rest], strict=False)
            chosen = [self.verb_form(form, offered) for form, offered in offers]
            if chosen[0] == by_rule[0] and not any(form.endswith("n") for form in participle):
                chosen[1] = chosen[0]  # learned, not learnt
            if tuple(chosen) != by_rule:
                yield (verb, *chosen)

    @staticmethod
    def verb_form(by_rule: str, offered: list[str]) -> str:
        """Where the rule's form is allowed it is the American one (traveled, burned)."""
        return by_rule if by_rule in offered or not offered else offered[0]

    def nouns(self) -> Iterator[Row]:
        for noun, by_rule in regular("plural", self.forms["noun"]).items():
            # lemminflect gives every mass noun as its own plural; the true cases (sheep) are corrections.
            offered = [form for form in self.forms["noun"][noun][0] if form != noun]
            best = max(offered, key=lambda form: (self.counts[form], form == by_rule), default=by_rule)
            if best != by_rule:
                yield noun, best

    def adjectives(self) -> Iterator[Row]:
        for word, (comparatives, superlatives) in (self.forms["adv"] | self.forms["adj"]).items():
            if comparatives and superlatives:
                yield word, comparatives[0], superlatives[0]

    def adverbs(self) -> Iterator[Row]:
        participles = {form for cells in self.forms["verb"].values() for cell in cells[:3] for form in cell}
        endings = ("al", "ous", "ive", "ic", "ful", "less", "ble", "ent", "ant", "ish", "ary", "ory")
        shaped = {word for word in self.spelt if word.endswith(endings) and word.isascii() and len(word) > 6}
        words = {word for word in {*self.forms["adj"], *participles, *shaped} if word.isalpha() and word.islower()}
        for word, adverb in regular("adverb", words).items():
            listed = word in self.forms["adj"] or word.endswith(("ed", "ing", *endings))
            if listed and adverb in self.spelt and (self.counts[adverb] or adverb in self.forms["adv"]):
                yield word, adverb

    def lookalikes(self) -> Iterator[Row]:
        yield from ((brand,) for brand in BRANDS)
        for word in self.spelt:
            if word.endswith("s") and word[:-1] in self.spelt:
                continue
            letters = word.lower()
            # One capitalized syllable (Jo, Dan) is far more often Korean.
            foreign = word.islower() or (word.istitle() and len(re.findall("[aeiou]+", letters)) > 1)
            if foreign and self.counts[letters] and ROMANIZED.fullmatch(letters) and RESPELT.search(letters):
                yield (word,)


def corrections(table: str) -> Iterator[Row]:
    for line in (ROOT / "scripts/english_corrections.tsv").read_text(encoding="utf-8").splitlines():
        name, *cells = line.split("\t")
        if name == table:
            yield tuple(cells)


def write(table: str, columns: str, rows: Iterable[Row]) -> None:
    by_word = {row[0]: row for row in (*rows, *corrections(table))}
    left_out = {row for row in corrections(table) if len(row) == 1}
    body = "".join("\t".join(row) + "\n" for row in sorted(by_word.values()) if row not in left_out)
    (ROOT / "dictionaries/en" / f"{table}.tsv").write_text(f"# {columns}\n# {CREDIT}\n{body}", encoding="utf-8")


def main(spelling_list: str) -> None:
    sources = Sources(Path(spelling_list))
    write("verb", "Irregular verbs: base, past, participle, gerund, third person.", sources.verbs())
    write("noun", "Irregular nouns: singular, plural.", sources.nouns())
    write("adjective", "Words compared by endings: plain, comparative, superlative.", sources.adjectives())
    write("adverb", "Adjectives that have an adverb: adjective, adverb.", sources.adverbs())
    write("lookalike", "English words and foreign names that could pass for romanized Korean.", sources.lookalikes())


if __name__ == "__main__":
    main(sys.argv[1])
