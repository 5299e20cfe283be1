"""Files and folders at a URL that fsspec knows, such as ``s3://bucket/corpus``."""

from __future__ import annotations

from pathlib import Path
from typing import cast

from lfgcore.errors import InputError, UsageError


def url_path(url: str, name: str) -> Path:
    """``name`` stands for the URL in messages."""
    try:
        from upath import UPath
    except ImportError:
        raise UsageError(
            f"{name}: a URL needs the cluster extra. "
            'In a clone of lfgcore, run: pip install ".[cluster]"'
        ) from None
    try:
        path = UPath(url)
        path.fs  # noqa: B018
    except (ImportError, ValueError, OSError) as error:  # it says which package is missing
        raise InputError(f"{name}: {error}") from None
    return cast(Path, path)
