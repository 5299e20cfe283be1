PYTHON ?= python3
BIN := .venv/bin
PLUGINS := $(patsubst %/pyproject.toml,%,$(wildcard plugins/*/pyproject.toml))
EXAMPLES := $(patsubst %/pyproject.toml,%,$(wildcard examples/*/pyproject.toml))
COMPILED := $(shell sed -n 's|^ *"\(lfgcore/.*\.py\)",|\1|p' setup.py)
# A folder laid out as in docs/results.md.
CORPORA ?= ../shared/data

PIPELINES := de_core_news_md es_core_news_md zh_core_web_md en_core_web_md

.PHONY: demo test lint bench pipelines

demo: .venv/core .venv/plugins
	$(BIN)/lfg english demo

test: lint
	$(BIN)/pytest -n auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder

lint: .venv/core .venv/plugins .venv/examples .venv/tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/core .venv/plugins pipelines
	$(BIN)/python -m compileall -q lfgcore plugins  # as pip does for all but editable installs
	$(BIN)/python -m benchmarks $(CORPORA) $(PARTS)

# spaCy's pipelines, from conda-forge if micromamba is at hand. Without them their tests skip.
pipelines: .venv/pipelines/done

.venv/pipelines/done: | .venv/tools
	if command -v micromamba >/dev/null; then \
	  rm -rf $(@D) && micromamba create --yes --quiet --no-deps --prefix $(abspath $(@D)) \
	    --channel conda-forge $(addprefix spacy-model-,$(PIPELINES)) && \
	  dirname "$$(find $(abspath $(@D)) -maxdepth 4 -type d -name $(firstword $(PIPELINES)))" > \
	    "$$($(BIN)/python -c 'import site; print(site.getsitepackages()[0])')/pipelines.pth"; \
	else \
	  for name in $(PIPELINES); do $(BIN)/python -m spacy download $$name || exit; done; \
	fi
	mkdir -p $(@D) && touch $@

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
