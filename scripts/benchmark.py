"""Measure every figure of docs/speed.md, and print its tables as Markdown.

KOREAN has a sentence on each line, and ENGLISH the same sentences for Apertium (Debian's apertium and
apertium-eng-spa). Run it on an idle machine. The user's own entries are left out.
"""

import argparse
import filecmp
import logging
import multiprocessing
import os
import platform
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from itertools import chain, cycle, islice
from pathlib import Path
from typing import NamedTuple, TypeVar

KEMTS = (sys.executable, "-m", "kemts")
TRANSLATE = (*KEMTS, "translate", "--lines")
APERTIUM = ("apertium", "eng-spa")
PROBE = Path(__file__).resolve().with_suffix(".pl")
SHORT = 5  # words in a sentence of the memory test, for 110,000 of them to take a few minutes
LENGTHS = (20, 200, 2000)  # words in a sentence
UNSPACED = (60, 600, 6000)  # characters in a line

T = TypeVar("T")
Table = Iterator[Sequence[str]]


class Sizes(NamedTuple):
    """In sentences, but for the rounds."""

    rounds: int
    throughput: int
    parallel: int
    memory: tuple[int, int]


FULL, QUICK = Sizes(3, 1000, 12_000, (10_000, 100_000)), Sizes(1, 100, 200, (200, 2000))


class Cost(NamedTuple):
    wall: float
    cpu: float  # with that of its child processes
    megabytes: float  # the peak of the largest process


class Benchmark:
    def __init__(self, korean: list[str], english: list[str], sizes: Sizes, scratch: Path, whole: bool) -> None:
        self.korean, self.english, self.sizes, self.scratch, self.whole = korean, english, sizes, scratch, whole
        self.words = re.findall(r"\w+", " ".join(korean))

    def throughput(self) -> Table:
        """Throughput and first answer"""
        count = min(self.sizes.throughput, len(self.korean))
        systems = [((*TRANSLATE, "--jobs", "1"), self.korean)] + [(APERTIUM, self.english)] * bool(self.english)

        def medians(lines: int, rounds: int, measure: Callable[[Cost], float]) -> list[float]:
            costs = [[measure(self.cost(command, text[:lines])) for command, text in systems] for _ in range(rounds)]
            return list(map(statistics.median, zip(*costs, strict=True)))

        rates = medians(count, self.sizes.rounds, lambda cost: count / cost.cpu)
        firsts = medians(1, 2 * self.sizes.rounds - 1, lambda cost: cost.wall)
        yield "measure", "KEMTS", "Apertium", "KEMTS's speed, with Apertium's as 1"
        theirs = (f"{rates[1]:,.0f}", f"{rates[0] / rates[1]:.2f}") if self.english else ("", "")
        yield f"sentences per CPU second, over {count:,}", f"{rates[0]:,.0f}", *theirs
        theirs = (f"{firsts[1]:.2f} s", f"{firsts[1] / firsts[0]:.2f}") if self.english else ("", "")
        yield "first answer", f"{firsts[0]:.2f} s", *theirs
        for arguments in (["--help"], ["dict", "show", "왕"]):
            wall = statistics.median(self.cost((*KEMTS, *arguments), []).wall for _ in range(self.sizes.rounds))
            yield f"`kemts {' '.join(arguments)}`", f"{wall:.2f} s", "", ""

    def stages(self) -> Table:
        """Time by stage"""
        lines = self.korean[: self.sizes.throughput]
        [(times, _)] = apart(stage_times, [lines])
        yield "stage", "CPU ms for a sentence", "share"
        for stage, seconds in times.items():
            yield stage, f"{1000 * seconds / len(lines):.2f}", f"{seconds / times['all']:.0%}"

    def lookup(self) -> Table:
        """Finding a word"""
        times = apart(look_up_times, 10 * self.sizes.throughput)
        yield f"among {times['clauses']:,.0f} entries", "CPU µs for a word", "to load them first"
        yield "`ext/1`, by its index", f"{1e6 * times['indexed']:,.1f}", "nothing"
        yield "facts in Prolog's memory", f"{1e6 * times['held']:,.1f}", f"{times['loading']:.2f} s"
        yield "a sequential scan of the store", f"{1e6 * times['scanned']:,.0f}", "nothing"

    def jobs(self) -> Table:
        """Workers"""
        lines, alone = list(islice(cycle(self.korean), self.sizes.parallel)), 0.0
        yield f"{len(lines):,} sentences", "seconds", "speed-up", "CPU seconds", "peak MB of a process", "output"
        for jobs in sorted({1, 2, os.cpu_count() or 1}):
            cost = self.cost((*TRANSLATE, "--jobs", str(jobs)), lines, f"jobs-{jobs}")
            alone = alone or cost.wall
            is_same = filecmp.cmp(self.scratch / "jobs-1", self.scratch / f"jobs-{jobs}", shallow=False)
            figures = f"{cost.wall:.1f}", f"{alone / cost.wall:.2f}", f"{cost.cpu:.1f}", f"{cost.megabytes:.0f}"
            yield f"`--jobs {jobs}`", *figures, "identical" if is_same else "DIFFERENT"

    def memory(self) -> Table:
        """Growth with the length of a document"""
        kind = "sentences" if self.whole else f"sentences of {SHORT} words"
        yield f"{kind}, `--jobs 2`", "seconds", "CPU ms for a sentence", "peak MB of a process"
        for count in self.sizes.memory:
            lines = cycle(self.korean) if self.whole else cut(cycle(self.words), SHORT, " ")
            cost = self.cost((*TRANSLATE, "--jobs", "2"), islice(lines, count))
            yield f"{count:,}", f"{cost.wall:.1f}", f"{1000 * cost.cpu / count:.2f}", f"{cost.megabytes:.0f}"

    def growth(self) -> Table:
        """Growth with the length of a sentence: CPU ms for the same text, cut into longer and longer lines"""
        words = list(islice(cycle(self.words), LENGTHS[-1]))
        letters = list(islice(cycle(re.findall("[가-힣]", "".join(self.words))), UNSPACED[-1]))
        texts = {f"{size:,} words": list(cut(words, size, " ")) for size in LENGTHS}
        texts |= {f"{size:,} syllables, unspaced": list(cut(letters, size, "")) for size in UNSPACED}
        warming = [*texts.values()][:: len(LENGTHS)]  # so that no row pays for filling the cache of words
        results = apart(stage_times, [*warming, *texts.values()])[len(warming) :]
        yield "a line of", "lines", *results[0][0], "given word by word"
        for (name, lines), (times, fallbacks) in zip(texts.items(), results, strict=True):
            yield name, str(len(lines)), *(f"{1000 * seconds:,.0f}" for seconds in times.values()), str(fallbacks)

    def cost(self, command: Sequence[str], lines: Iterable[str], output: str = "output") -> Cost:
        with open(self.scratch / "input", "w", encoding="utf-8") as stream:
            stream.writelines(f"{line}\n" for line in lines)
        with open(self.scratch / "input", "rb") as stdin, open(self.scratch / output, "wb") as stdout:
            start = time.perf_counter()
            with subprocess.Popen(command, stdin=stdin, stdout=stdout) as process:
                _, status, usage = os.wait4(process.pid, 0)
                process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            sys.exit(f"{' '.join(command)} exited with {process.returncode}.")
        megabytes = usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)
        return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)


TABLES = ("throughput", "stages", "lookup", "jobs", "memory", "growth")


def cut(pieces: Iterable[str], size: int, space: str) -> Iterator[str]:
    rest = iter(pieces)
    while part := list(islice(rest, size)):
        yield f"{space.join(part)}."


def apart(function: Callable[..., T], *arguments: object) -> T:
    """In a new process. A command's peak memory starts from its parent's, so this one must stay small."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def probe(predicate: str, *arguments: str) -> dict[str, float]:
    from kemts.engine import grammar
    from kemts.lexicon.shipped import open_store

    prolog = grammar.loaded()
    prolog.load(PROBE)
    rows = prolog.call(open_store(aids=False), f"benchmark:{predicate}", *arguments).splitlines()
    return {name: float(number) for name, number in map(str.split, rows)}


def look_up_times(count: int) -> dict[str, float]:
    return probe("look_up_times", str(count))


def stage_times(texts: list[list[str]]) -> list[tuple[dict[str, float], int]]:
    """For each text, the CPU seconds of each stage, and the number of sentences on which the grammar gave up."""
    from kemts.engine.service import Service
    from kemts.paragraphs import translate_paragraph

    logging.disable()
    service, results = Service(), []
    probe("time_stages")
    for lines in texts:
        start = time.process_time()
        fallbacks = sum(bool(one.problem) for line in lines for _, one in translate_paragraph(service, line, 1).parts)
        total, times = time.process_time() - start, probe("stage_times")
        results.append((times | {"the rest": total - sum(times.values()), "all": total}, fallbacks))
    return results


def print_table(title: str, table: Table) -> None:
    head = next(table)
    print(f"\n### {title}\n")
    for row in chain([head, ["---", *["---:"] * (len(head) - 1)]], table):
        print(f"| {' | '.join(row)} |", flush=True)


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.+)", info.read_text()) if info.exists() else None
    prolog = subprocess.run(["swipl", "--version"], capture_output=True, text=True, check=True).stdout.split()[2]
    return (
        f"Measured on {os.cpu_count()} cores of {model[1] if model else platform.machine()}, "
        f"with {platform.system()}, Python {platform.python_version()} and SWI-Prolog {prolog}."
    )


def sentences(file: str) -> list[str]:
    try:
        lines = [line for line in Path(file).read_text("utf-8-sig").split("\n") if line.strip()]
    except (OSError, UnicodeError) as error:
        raise argparse.ArgumentTypeError(f"cannot read {file} as UTF-8 text") from error
    if not lines:
        raise argparse.ArgumentTypeError(f"{file} is empty")
    return lines


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("korean", type=sentences, metavar="KOREAN")
    parser.add_argument("english", type=sentences, metavar="ENGLISH", nargs="?", help="without it, no comparison")
    parser.add_argument("--quick", action="store_true", help="use small sizes, to check that it works")
    parser.add_argument("--only", choices=TABLES, action="append", help="print this table; may be repeated")
    parser.add_argument("--whole", action="store_true", help=f"measure memory on whole sentences, not {SHORT} words")
    arguments = parser.parse_args()
    if arguments.english and len(arguments.english) != len(arguments.korean):
        parser.error("KOREAN and ENGLISH must have the same number of lines")
    if arguments.english and not shutil.which(APERTIUM[0]):
        parser.error("install apertium and apertium-eng-spa, or leave out ENGLISH")
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["KEMTS_HOME"] = os.path.join(scratch, "home")
        sizes = QUICK if arguments.quick else FULL
        benchmark = Benchmark(arguments.korean, arguments.english or [], sizes, Path(scratch), arguments.whole)
        benchmark.cost(TRANSLATE, arguments.korean[:1])  # compiles the dictionary and the grammar
        print(hardware())
        for name in arguments.only or TABLES:
            table = getattr(benchmark, name)
            print_table(table.__doc__, table())


if __name__ == "__main__":
    main()
