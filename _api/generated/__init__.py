"""One function a job, written by `scripts/api_source.py`."""
