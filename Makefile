PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready

.PHONY: build test lint check serve bench clean

build: $(READY)
	$(BIN)/xsdpress build

test: $(READY)
	$(BIN)/pytest -n auto

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

check serve: $(READY)
	$(BIN)/xsdpress $@

# CORPUS=path/to/manifest.json adds the figures for pain.001 and UBL.
bench: $(READY)
	$(BIN)/pip install --quiet --disable-pip-version-check generateDS==2.44.3
	$(BIN)/python -m tests.benchmarks.run $(if $(CORPUS),--corpus $(CORPUS))

clean:
	rm -rf .venv generated/site

$(READY): requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit("Python 3.11 or later is needed: make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check -r requirements.txt
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation -e .
	touch $@
