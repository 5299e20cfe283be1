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
    for file, own in enumerate(keys, 1):
        assert not any(seen.add(own + own[:80], file))
    assert seen._places > first_seen._IN_MEMORY
    assert [set(seen.add(own, 5)) for own in keys] == [{1}, {2}, {3}, {4}]
