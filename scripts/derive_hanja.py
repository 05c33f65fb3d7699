"""Write dictionaries/ko/hanja.tsv and dictionaries/compatibility_hanja.tsv from Unihan (Debian's unicode-data).

Usage: python scripts/derive_hanja.py /usr/share/unicode/Unihan_Readings.txt.bz2
"""

import bz2
import sys
import unicodedata
from pathlib import Path

DICTIONARIES = Path(__file__).resolve().parents[1] / "dictionaries"
HEADER = (
    "# Readings from the kHangul field of Unihan, (c) Unicode, Inc., Unicode License. By scripts/derive_hanja.py.\n"
)
# Readings that Unihan lacks, heard only in certain words: 契丹 거란, 奉常寺 봉상시, 僕射 복야. Model-written.
SPECIAL_READINGS = """
    契거 丹란 飡찬 湌찬 寺시 射야 則즉 則측 陀다 邪야 單선 若야 幀탱 布보 提리 率솔 場량 諦제 八파 晷구 兜도 推퇴
    婆바 波바 南나 十시 六유 木모 牡모 宅댁 洞통 糖탕 刺라 茶차 內나 徵치 冒묵 頓돌 閼연 氏지 告곡
""".split()


def main(unihan: str) -> None:
    readings: dict[str, list[str]] = {}
    compatibility: dict[str, list[str]] = {}
    with bz2.open(unihan, "rt", encoding="utf-8") as rows:
        for row in rows:
            if row.startswith("#") or "\tkHangul\t" not in row:
                continue
            code, _, value = row.rstrip("\n").split("\t")
            character = unicodedata.normalize("NFC", chr(int(code[2:], 16)))
            # Source E marks the reading taught in schools, which is the usual one.
            marked = sorted(value.split(), key=lambda reading: "E" not in reading.partition(":")[2])
            known = readings.setdefault(character, [])
            known += [reading[0] for reading in marked if reading[0] not in known]
            if ord(character) != int(code[2:], 16):
                # By code point, since an editor that normalizes would fold the character itself.
                compatibility[code[2:]] = [marked[0][0]]
    for character, reading in map(tuple, SPECIAL_READINGS):
        known = readings.setdefault(character, [])
        if reading not in known:
            known.append(reading)
    write(DICTIONARIES / "ko" / "hanja.tsv", readings)
    write(DICTIONARIES / "compatibility_hanja.tsv", compatibility)


def write(target: Path, readings: dict[str, list[str]]) -> None:
    body = "".join(f"{character}\t{' '.join(found)}\n" for character, found in sorted(readings.items()))
    target.write_text(HEADER + body, encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1])
