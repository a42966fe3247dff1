VENV ?= .venv
JOBS ?= 2
export VENV
export QT_QPA_PLATFORM ?= offscreen
PYTHON = $(abspath $(VENV))/bin/python
# The checkout is imported as `sebeke` through a link that the set-up makes.
PLUGINS = $(abspath $(VENV))/plugins
MODULE = PYTHONPATH="$(PLUGINS)" "$(PYTHON)" -m sebeke
SHIPPED = __init__.py api.py _api core plugin processing_provider

.PHONY: demo test test-core test-qgis340 test-wheel test-release lint bench zip docs promise strings translations setup

demo: translations
	$(MODULE).scripts.demo build/demo

# A file's tests stay in one process, since they share a database server or a desktop. JOBS=0 uses no workers.
test: translations
	OPENBLAS_NUM_THREADS=1 "$(PYTHON)" -m pytest -n $(JOBS) --dist loadfile $(ARGS)

# Run alone, these tests cannot import QGIS or Qt (see tests/conftest.py).
test-core: setup
	OPENBLAS_NUM_THREADS=1 "$(PYTHON)" -m pytest tests/core $(ARGS)

test-qgis340:
	scripts/in_trixie.sh make test

# Installs packages, so it needs the network.
test-wheel: setup
	$(MODULE).scripts.check_wheel

test-release: test-wheel
	$(MAKE) test ARGS=tests/project/test_release.py
	scripts/in_trixie.sh make test ARGS=tests/project/test_release.py

lint: setup
	"$(PYTHON)" -m ruff check .
	"$(PYTHON)" -m ruff format --check .
	cd "$(PLUGINS)" && "$(PYTHON)" -m mypy --config-file sebeke/pyproject.toml --cache-dir ../mypy -p sebeke
	"$(PYTHON)" -m bandit --quiet --recursive $(SHIPPED)

bench: setup
	OPENBLAS_NUM_THREADS=1 $(MODULE).benchmarks $(ARGS)

zip: setup
	$(MODULE).scripts.build_zip dist

docs: setup
	$(MODULE).scripts.reference
	$(MODULE).scripts.api_source
	$(MODULE).scripts.verdict_page

promise: setup
	$(MODULE).scripts.public_surface

strings: setup
	$(MODULE).scripts.strings $(AREA)

translations: setup
	$(MODULE).scripts.strings --compile

setup:
	@scripts/setup.sh
