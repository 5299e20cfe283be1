import sqlite3
from contextlib import closing

import pytest

from lfgcore.parsing.cache import Cache


@pytest.mark.parametrize("damage", ["replace(tree, 'owl', 'cat')", "''", "x'ff00'", "7"])
def test_a_damaged_row_is_parsed_again(tmp_path, damage):
    with closing(Cache(tmp_path / "a.db", b"key")) as cache:
        cache.put({"owl": "(N owl)"})
        with closing(sqlite3.connect(tmp_path / "a.db")) as db, db:
            db.execute(f"UPDATE parses SET tree = {damage}")
        assert cache.get(["owl"]) == {}
        cache.put({"owl": "(N owl)"})
        assert cache.get(["owl"]) == {"owl": "(N owl)"}


def test_the_oldest_parses_make_room(tmp_path):
    with closing(Cache(tmp_path / "a.db", b"key", limit=200_000)) as cache:
        for batch in range(100):
            cache.put({f"{batch} {n}": "x" * 500 for n in range(20)})
        assert list(cache.get(["0 0", "99 0"])) == ["99 0"]
    assert (tmp_path / "a.db").stat().st_size < 250_000
