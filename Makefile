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

# REFERENCE=folder adds the public schemas in its corpus/ and families/. TOPICS picks some tables.
bench: $(READY)
	$(BIN)/pip install --quiet --disable-pip-version-check generateDS==2.44.3
	$(BIN)/python -m tests.benchmarks.run $(TOPICS) $(if $(REFERENCE),--reference $(REFERENCE))

clean:
	rm -rf .venv generated/site

$(READY): requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit("Python 3.11 or later is needed: make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check -r requirements.txt
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation -e .
	touch $@
