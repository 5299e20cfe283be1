"""Running an exported network."""

from __future__ import annotations

from typing import Any

import onnxruntime


def session(network: bytes) -> Any:
    """One that uses a single thread, since cores are for worker processes."""
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    options.log_severity_level = 3
    return onnxruntime.InferenceSession(network, options, ["CPUExecutionProvider"])
