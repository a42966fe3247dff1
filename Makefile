VENV ?= .venv
export VENV
export QT_QPA_PLATFORM ?= offscreen
PYTHON = $(abspath $(VENV))/bin/python
# The checkout is imported as `sebeke` through a link that the set-up makes.
PLUGINS = $(abspath $(VENV))/plugins
MODULE = PYTHONPATH="$(PLUGINS)" "$(PYTHON)" -m sebeke

.PHONY: demo test test-qgis340 lint bench zip docs setup

demo: setup
	$(MODULE).scripts.demo build/demo

test: setup
	"$(PYTHON)" -m pytest $(ARGS)

test-qgis340:
	scripts/in_trixie.sh make test

lint: setup
	"$(PYTHON)" -m ruff check .
	"$(PYTHON)" -m ruff format --check .
	cd "$(PLUGINS)" && "$(PYTHON)" -m mypy --config-file sebeke/pyproject.toml --cache-dir ../mypy -p sebeke

bench: setup
	OPENBLAS_NUM_THREADS=1 $(MODULE).benchmarks $(ARGS)

zip: setup
	$(MODULE).scripts.build_zip dist

docs: setup
	$(MODULE).scripts.reference

setup:
	@scripts/setup.sh
