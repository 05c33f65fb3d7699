"""Checking the structure of an LMDB 0.9 file.

LMDB trusts its pages, so one that points outside itself or the file kills the process. Comparing the file's length
with its last page is no test: a sound file is short when its last pages were freed before they were written.
"""

import mmap
import struct

# Magic, version, page size; the flags, depth and root of the free list and of the data; the transaction's number.
_META = struct.Struct("=16xII16xIHH32xQ4xHH32xQ8xQ")
_HEADER = struct.Struct("=Q2xHHH")  # number, flags, and the bounds of the free space
_NODE = struct.Struct("=IHH")  # size of the value or child page, flags, size of the key
_MAGIC_AND_VERSION = (0xBEEFC0DE, 1)
_BRANCH, _LEAF, _OVERFLOW = 1, 2, 4
_BIG_VALUE = 1


def are_sound(file: str) -> bool:
    """A read transaction must be open, so that no writer reuses the pages meanwhile."""
    with open(file, "rb") as stream, mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as data:
        try:
            first = _META.unpack_from(data)
            if first[:2] != _MAGIC_AND_VERSION or struct.calcsize("P") != 8:
                return True  # a layout that only LMDB can judge
            size = first[2]
            meta = max(first, _META.unpack_from(data, size), key=lambda meta: meta[-1])
            trees = ((meta[5], meta[4]), (meta[8], meta[7]))
            return not meta[6] and all(
                depth < 32 and _is_sound(data, size, root, depth, set()) for root, depth in trees
            )
        except (struct.error, OverflowError):
            return False


def _is_sound(data: mmap.mmap, size: int, number: int, depth: int, seen: set[int]) -> bool:
    if depth == 0:
        return number == 2**64 - 1  # an empty tree
    page = data[number * size : (number + 1) * size]
    own, flags, lower, upper = _HEADER.unpack_from(page)
    kind = _LEAF if depth == 1 else _BRANCH
    if number in seen or (own, flags, len(page)) != (number, kind, size) or not _HEADER.size < lower <= upper <= size:
        return False
    seen.add(number)
    for offset in struct.unpack_from(f"={(lower - _HEADER.size) // 2}H", page, _HEADER.size):
        length, flags, key_length = _NODE.unpack_from(page, offset)
        end = offset + _NODE.size + key_length
        if offset < upper or end > size:
            return False
        if kind == _BRANCH:
            if not _is_sound(data, size, length | flags << 32, depth - 1, seen):
                return False
        elif flags == _BIG_VALUE:
            [start] = struct.unpack_from("=Q", page, end)
            is_inside = start * size + _HEADER.size + length <= len(data)
            if not is_inside or _HEADER.unpack_from(data, start * size)[:2] != (start, _OVERFLOW):
                return False
        elif flags or end + length > size:
            return False
    return True
