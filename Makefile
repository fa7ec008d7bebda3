PYTHON ?= python3
VENV ?= .venv
PORT ?= 8000
BIN := $(VENV)/bin
NODE_MODULES := tests/typescript/node_modules
LOCK := $(BIN)/uv pip compile pyproject.toml --quiet --universal --python-version 3.11 --no-header --no-annotate

.PHONY: run test test-slow test-deploy lint benchmark openapi validation lock

run: $(VENV)/.runtime  ## Start the service and send it an example chimney
	@exec $(BIN)/hearthcalc serve --port $(PORT) --example chimney

test: $(VENV)/.dev
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile

test-slow: $(VENV)/.dev $(NODE_MODULES)/.package-lock.json
	$(BIN)/pytest -m slow

test-deploy: $(VENV)/.deploy  ## Check the image, compose.yaml and the chart; needs root
	$(BIN)/pytest tests/deployment

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: $(VENV)/.dev  ## Measure the figures of docs/performance.md
	$(BIN)/python -m benchmarks.speed
	$(BIN)/python -m benchmarks.house
	$(BIN)/python -m benchmarks.fire
	$(BIN)/python -m benchmarks.start
	$(BIN)/python -m benchmarks.remedies
	$(BIN)/python -m benchmarks.load
	$(BIN)/python -m benchmarks.notes

openapi: $(VENV)/.dev  ## Regenerate openapi.yaml from the schemas
	$(BIN)/python -m scripts.write_openapi

validation: $(VENV)/.dev  ## Regenerate docs/validation.md
	$(BIN)/python -m scripts.write_validation

lock: $(VENV)/.dev  ## Pin the dependencies of pyproject.toml
	$(LOCK) --all-extras -o requirements/all.txt
	$(LOCK) -c requirements/all.txt -o requirements/runtime.txt

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.runtime: pyproject.toml requirements/runtime.txt | $(BIN)/python
	$(BIN)/pip install --quiet -c requirements/runtime.txt -e .
	@touch $@

$(VENV)/.dev: pyproject.toml requirements/all.txt | $(VENV)/.runtime
	$(BIN)/pip install --quiet -c requirements/all.txt -e '.[dev]'
	@touch $@

$(VENV)/.deploy: pyproject.toml requirements/all.txt | $(VENV)/.dev
	$(BIN)/pip install --quiet -c requirements/all.txt -e '.[deploy]'
	@touch $@

$(NODE_MODULES)/.package-lock.json: tests/typescript/package-lock.json
	cd tests/typescript && npm ci --silent --ignore-scripts --no-audit --no-fund
