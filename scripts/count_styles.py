"""Count which morphemes mark which kind of text: dictionaries/ko/style.tsv.

Usage: python scripts/count_styles.py FOLDER

FOLDER holds the texts named in SOURCES. A row gives a morpheme's log odds in each style, in tenths (naive Bayes).
"""

import math
import subprocess
import sys
from collections import Counter
from pathlib import Path

from kemts.store.terms import canonical, compound

ROOT = Path(__file__).resolve().parents[1]
SOURCES = {"history": ["prose.ko"], "court": ["annals.ko"], "news": ["news.ko"], "talk": ["everyday.ko", "travel.ko"]}
FEWEST_USES = 3
SMOOTHING = 3000  # morphemes of average text added to each style
SMALLEST_SPREAD = 6


def markers(text: Path) -> list[str]:
    goal = canonical(compound("write_markers", str(text)))
    command = [sys.executable, str(ROOT / "scripts/run_prolog.py"), str(ROOT / "scripts/style_markers.pl"), goal]
    return subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout.split()


def main(folder: Path) -> None:
    styles = [Counter(each for name in names for each in markers(folder / name)) for names in SOURCES.values()]
    overall = sum(styles, Counter[str]())
    sizes = [style.total() for style in styles]
    lines = ["# Counted by scripts/count_styles.py. morpheme\t" + "\t".join(SOURCES)]
    for marker in sorted(marker for marker, uses in overall.items() if uses >= FEWEST_USES):
        rate = sum(style[marker] / size for style, size in zip(styles, sizes, strict=True)) / len(styles)
        rates = [
            (style[marker] + SMOOTHING * rate) / (size + SMOOTHING) for style, size in zip(styles, sizes, strict=True)
        ]
        odds = [max(-25, round(10 * math.log(own / rate))) for own in rates]
        if max(odds) - min(odds) >= SMALLEST_SPREAD:
            lines.append("\t".join([marker, *map(str, odds)]))
    (ROOT / "dictionaries/ko/style.tsv").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
