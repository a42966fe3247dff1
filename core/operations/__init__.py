"""Running a built network: calibration, water balance, renewal and acceptance tests."""
