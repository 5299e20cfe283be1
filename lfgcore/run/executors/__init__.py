"""Execution: the same work in one process, on many cores or on a Dask cluster."""
