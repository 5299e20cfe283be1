"""What is kept between two pieces of work, and what the table of repeats remembers."""

import random

from lfgcore.run.executors.kept import Kept, pack, unpack
from lfgcore.run.reading import first_seen


def test_a_worker_finds_values_where_kept_stood():
    one, other = Kept(b"1"), Kept(b"2")
    data, needs = pack({"a": [one, other], "b": one})
    assert needs == [one, other]
    assert unpack(data, ["x", "y"]) == {"a": ["x", "y"], "b": "x"}


def test_the_table_of_repeats_grows_into_a_file_and_forgets_nothing():
    seen, draw = first_seen.FirstSeen(), random.Random(0)
    keys = [draw.randbytes(8 * 200_000) for _ in range(4)]
    firsts = [1 + 300_000 * at for at in range(4)]
    for first, own in zip(firsts, keys, strict=True):
        assert seen.add(own + own[:16], first) == [0] * 200_000 + [first, first + 1]
    assert seen._places > first_seen._IN_MEMORY
    for first, own in zip(firsts, keys, strict=True):
        assert seen.add(own, 2_000_000) == [*range(first, first + 200_000)]
