"""Trees in SVG. Colors and sizes are attributes, which every program that opens SVG understands."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from typing import NamedTuple

from kemts.web.trees import Node

FONTS = "Charter, 'Charis SIL', Cambria, Georgia, 'Noto Serif CJK KR', AppleMyungjo, NanumMyeongjo, Batang, serif"
INK, FAINT, LINE, ACCENT, WARNING = "#211d18", "#6b6358", "#b5ab9a", "#1f5c63", "#a8391f"
WORD, ENGLISH, SMALL = 16, 13, 11  # type sizes
GAP, MARGIN = 14, 8
LONGEST = 48  # characters in a label

_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


class Drawing(NamedTuple):
    width: int
    height: int
    shapes: str


def drawn(nodes: Sequence[Node], with_notes: bool = False) -> Drawing:
    """Each word stands over its dependents, with its role above it and its English below."""
    nodes = [Node(n.depth, n.role, _cut(n.word), _cut(n.english), n.note if with_notes else "") for n in nodes]
    widths = [
        max(_width(node.word, WORD), _width(node.english, ENGLISH), _width(node.role, SMALL), _width(node.note, SMALL))
        for node in nodes
    ]
    parents = _parents(nodes)
    centers = _centers(parents, widths)
    left = min(center - width / 2 for center, width in zip(centers, widths, strict=True)) - MARGIN
    xs = [round(center - left) for center in centers]
    below = 42 if with_notes else 26  # from a word's baseline to the foot of its labels
    ys = [MARGIN + WORD + node.depth * (below + 58) for node in nodes]
    edges: dict[bool, list[str]] = {False: [], True: []}
    for at, parent in enumerate(parents[1:], 1):
        foot = ys[parent] + (below if nodes[parent].note else 26 if nodes[parent].english else 10)
        bar = ys[parent] + below + 12
        edges[nodes[at].role == "fragment"].append(f"M{xs[parent]} {foot}V{bar}H{xs[at]}V{ys[at] - 35}")

    def labels(name: str, style: str, shift: int, texts: Iterable[str]) -> str:
        placed = (_text(x, y + shift, text) for x, y, text in zip(xs, ys, texts, strict=True) if text)
        return f'<g class="{name}" {style}>{"".join(placed)}</g>'

    shapes = [
        f'<path class="edges" fill="none" shape-rendering="crispEdges" stroke="{LINE}" d="{"".join(edges[False])}"/>',
        labels("words", f'font-size="{WORD}" fill="{INK}"', 0, (node.word for node in nodes)),
        labels("glosses", f'font-size="{ENGLISH}" font-style="italic" fill="{ACCENT}"', 18, (n.english for n in nodes)),
        labels("roles", f'font-size="{SMALL}" fill="{FAINT}"', -22, (node.role for node in nodes)),
    ]
    if edges[True]:
        dashed = f'fill="none" stroke="{WARNING}" stroke-dasharray="3 3"'
        shapes.append(f'<path class="breaks" {dashed} d="{"".join(edges[True])}"/>')
    if with_notes:
        shapes.append(labels("notes", f'font-size="{SMALL}" fill="{FAINT}"', 34, (node.note for node in nodes)))
    right = max(x + width / 2 for x, width in zip(xs, widths, strict=True))
    return Drawing(round(right) + MARGIN, max(ys) + below + MARGIN, f'<g text-anchor="middle">{"".join(shapes)}</g>')


def document(sentences: Iterable[tuple[str, str, Sequence[Node]]]) -> str:
    """One picture of all the trees, each under its Korean and English."""
    drawings = [(korean, english, drawn(nodes, True) if nodes else None) for korean, english, nodes in sentences]
    width = max([480, *(drawing.width for _, _, drawing in drawings if drawing)])
    parts, y, border = [], 12, 24
    for korean, english, drawing in drawings:
        for text, size, style in (korean, WORD, f'fill="{INK}"'), (english, 14, f'fill="{FAINT}" font-style="italic"'):
            lines = list(_wrapped(text, size, width))
            placed = "".join(_text(border, y + 24 * number, line) for number, line in enumerate(lines, 1))
            parts.append(f'<g class="caption" font-size="{size}" {style}>{placed}</g>')
            y += 24 * len(lines)
        if drawing:
            parts.append(f'<g class="tree" transform="translate({border} {y + 20})">{drawing.shapes}</g>')
            y += drawing.height + 20
        y += 20
    width += 2 * border
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{y}" viewBox="0 0 {width} {y}" '
        f'font-family="{FONTS}">\n<rect width="100%" height="100%" fill="#fff"/>\n'
        + "".join(f"{part}\n" for part in parts)
        + "</svg>\n"
    )


def _parents(nodes: Sequence[Node]) -> list[int]:
    parents, path = [], [-1]
    for at, node in enumerate(nodes):
        del path[node.depth + 1 :]
        parents.append(path[-1])
        path.append(at)
    return parents


def _centers(parents: Sequence[int], widths: Sequence[float]) -> list[float]:
    """Reingold and Tilford's layout: neighbouring subtrees stand as close as their outlines allow."""
    children: list[list[int]] = [[] for _ in parents]
    for at, parent in enumerate(parents[1:], 1):
        children[parent].append(at)
    shifts = [0.0] * len(parents)  # from the parent
    outlines: dict[int, list[tuple[float, float]]] = {}  # the left and right edge of a subtree at each depth
    for at in reversed(range(len(parents))):
        joint: list[tuple[float, float]] = []
        for child in children[at]:
            own = outlines.pop(child)
            shift = max((right + GAP - left for (_, right), (left, _) in zip(joint, own, strict=False)), default=0)
            shifts[child] = shift
            for depth, (left, right) in enumerate(own):
                joint[depth : depth + 1] = [(joint[depth][0] if depth < len(joint) else left + shift, right + shift)]
        middle = shifts[children[at][-1]] / 2 if children[at] else 0
        # A stem that just misses the line to a dependent looks like a slip of the pen.
        middle = next((shifts[child] for child in children[at] if abs(shifts[child] - middle) < 2 * GAP), middle)
        for child in children[at]:
            shifts[child] -= middle
        outlines[at] = [(-widths[at] / 2, widths[at] / 2), *((left - middle, right - middle) for left, right in joint)]
    for at, parent in enumerate(parents[1:], 1):
        shifts[at] += shifts[parent]
    return shifts


def _width(text: str, size: int) -> float:
    """A generous guess, since the reader's fonts are not known."""
    ems = (1 if unicodedata.east_asian_width(one) in "WFA" else 0.7 if one.isupper() else 0.53 for one in text)
    return size * sum(ems)


def _wrapped(text: str, size: int, width: int) -> Iterator[str]:
    line = ""
    for word in re.findall(r"\S{1,28}\s*", " ".join(text.split())):
        if line and _width(line + word, size) > width:
            yield line.rstrip()
            line = ""
        line += word
    yield line


def _cut(text: str) -> str:
    return text if len(text) <= LONGEST else text[: LONGEST - 1] + "…"


def _text(x: int, y: int, text: str) -> str:
    return f'<text x="{x}" y="{y}">{escape(_NOT_XML.sub(" ", text))}</text>'
