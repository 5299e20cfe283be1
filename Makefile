PYTHON ?= python3
BIN := .venv/bin
PLUGINS := $(patsubst %/pyproject.toml,%,$(wildcard plugins/*/pyproject.toml))
EXAMPLES := $(patsubst %/pyproject.toml,%,$(wildcard examples/*/pyproject.toml))
COMPILED := $(shell sed -n 's|^ *"\(lfgcore/.*\.py\)",|\1|p' setup.py)
# A folder laid out as in docs/results.md.
CORPORA ?= ../shared/data

.PHONY: demo test lint bench

demo: .venv/core .venv/plugins
	$(BIN)/lfg english demo

test: lint
	$(BIN)/pytest -n auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder

lint: .venv/core .venv/plugins .venv/examples .venv/tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/core .venv/plugins .venv/tools
	$(BIN)/python -m compileall -q lfgcore plugins  # as pip does for all but editable installs
	$(BIN)/python -m benchmarks $(CORPORA) $(PARTS)

$(BIN)/python:
	$(PYTHON) -m venv .venv

# Compiled modules hide their sources, so a change to one of those installs again.
.venv/core: pyproject.toml setup.py build_docstrings.py $(COMPILED) | $(BIN)/python
	find lfgcore -name '*.so' -delete
	$(BIN)/python -m pip install --quiet -e .
	touch $@

.venv/plugins: $(addsuffix /pyproject.toml,$(PLUGINS)) | .venv/core
	$(BIN)/python -m pip install --quiet $(addprefix -e ./,$(PLUGINS))
	touch $@

.venv/examples: $(addsuffix /pyproject.toml,$(EXAMPLES)) | .venv/core
	$(BIN)/python -m pip install --quiet $(addprefix -e ./,$(EXAMPLES))
	touch $@

# The extras are listed apart, since installing them with the core would compile it again.
.venv/tools: requirements-dev.txt pyproject.toml | .venv/core
	$(BIN)/python -c 'import tomllib; project = tomllib.load(open("pyproject.toml", "rb"))["project"]; \
	  print(*sum(project["optional-dependencies"].values(), []), sep="\n")' \
	  | grep -v ^lfgcore > .venv/extras.txt
	$(BIN)/python -m pip install --quiet --no-compile -r $< -r .venv/extras.txt
	touch $@
