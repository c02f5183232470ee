PYTHON ?= python3
BIN := .venv/bin

.PHONY: serve site test check lint bench screenshot reference lock

serve: .venv/installed
	$(BIN)/kvalitet serve $(if $(PORT),--port $(PORT))

site: .venv/installed
	$(BIN)/kvalitet build -o site

test: lint .venv/system
	$(BIN)/pytest -n 2 --dist loadfile

check: lint
	$(BIN)/pytest -n 2 --dist loadfile -m "not slow"

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/python -m tests.lint.scripts

bench: .venv/installed-dev .venv/system
	$(BIN)/python -m tests.bench

screenshot: site .venv/installed-dev .venv/system
	$(BIN)/python -m tests.browser.screenshot

reference: .venv/installed
	$(BIN)/python -m tests.reference

# Pins what is installed now. Run it in a fresh .venv to move to newer versions.
lock: .venv/installed-dev
	$(BIN)/pip freeze --exclude-editable > constraints.txt

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet -c constraints.txt -e .
	touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet -c constraints.txt -e '.[dev]'
	touch $@ .venv/installed

.venv/system: .ci/system-packages .venv/installed-dev
	sh .ci/system-packages
	touch $@
