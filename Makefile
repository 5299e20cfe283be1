PYTHON ?= python3
BIN := .venv/bin
PLUGINS := $(patsubst %/pyproject.toml,%,$(wildcard plugins/*/pyproject.toml))
LANGUAGES := $(filter-out %_parser,$(PLUGINS))
EXAMPLES := $(patsubst %/pyproject.toml,%,$(wildcard examples/*/pyproject.toml))
DECLARED := $(shell find lfgcore -name '*.pxd')
COMPILED := $(DECLARED) $(DECLARED:.pxd=.py) lfgcore/memo.pyx
PLAIN := .venv/plain
QUICK := tests/test_builds.py tests/test_memo.py tests/test_random_trees.py tests/annotation \
  tests/fstructure tests/trees $(wildcard tests/*/test_sample.py tests/*/test_dependencies.py)
# A folder laid out as in docs/results.md.
CORPORA ?= ../shared/data

PIPELINES := de_core_news_md es_core_news_md zh_core_web_md en_core_web_md fr_core_news_md
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check

# Without bytecode, each of the thousand commands that the tests start would compile its imports.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo install test lint bench pipelines

# Compiling takes over a minute, so the demo does without it, unless it has been done before.
ifeq ($(wildcard .venv/core),)
demo: .venv/demo
	@$(BIN)/lfg english demo
	@$(MAKE) --no-print-directory .venv/demo-languages
	@echo 'The command is $(BIN)/lfg. For large corpora and raw text, run: make install'
else
demo: .venv/core .venv/plugins
	@$(BIN)/lfg english demo
endif

install: .venv/core .venv/plugins

test: lint
	$(BIN)/pytest -n auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder
	@echo 'The quick tests again, without the compiled modules'
	@rm -rf $(PLAIN) && mkdir $(PLAIN)
	@tar -c --exclude '*.so' benchmarks lfgcore plugins tests pyproject.toml | tar -x -C $(PLAIN)
	cd $(PLAIN) && LFGCORE_COMPILE=0 ../bin/python -m pytest -n auto --maxprocesses 4 $(QUICK)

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
	@echo 'Making the virtual environment .venv'
	@$(PYTHON) -m venv .venv

# Only what the demo imports: the other libraries take twice as long.
DEMO_LIBRARIES := conllu pluggy pydantic rich typer

.venv/demo: pyproject.toml | $(BIN)/python
	@echo 'Installing lfgcore and English (about 15 seconds)'
	@$(PIP) --no-compile $(DEMO_LIBRARIES) & \
	  LFGCORE_COMPILE=0 $(PIP) --no-deps -e . -e ./plugins/english_ptb lemminflect && wait $$!
	@touch $@

.venv/demo-languages: .venv/demo
	@printf '\nInstalling the other languages and libraries (about 30 seconds)\n'
	@LFGCORE_COMPILE=0 $(PIP) --no-compile -e . $(addprefix -e ./,$(LANGUAGES))
	@touch $@

# Compiled modules hide their sources, so a change to one of those installs again.
.venv/core: pyproject.toml setup.py build_signatures.py $(COMPILED) | $(BIN)/python
	@echo 'Installing lfgcore and compiling its core (one or two minutes)'
	@find lfgcore -name '*.so' -delete
	@$(PIP) $(CORE_OPTIONS) -e .
	@touch $@

.venv/plugins: $(addsuffix /pyproject.toml,$(PLUGINS)) | .venv/core
	@echo 'Installing the languages and their parsers'
	@$(PIP) $(addprefix -e ./,$(PLUGINS))
	@touch $@

.venv/examples: $(addsuffix /pyproject.toml,$(EXAMPLES)) | .venv/core
	@echo 'Installing the example plugins'
	@$(PIP) $(addprefix -e ./,$(EXAMPLES))
	@touch $@

.venv/tools: requirements-dev.txt pyproject.toml | .venv/core
	@echo 'Installing all extras and the tools for testing (a few minutes)'
	@$(EXTRAS) > .venv/extras.txt
	@$(PIP) --no-compile -r $< -r .venv/extras.txt
	@touch $@

# The libraries of all extras. Installing them with the core would compile it again.
EXTRAS = $(BIN)/python -c 'import tomllib; \
  extras = tomllib.load(open("pyproject.toml", "rb"))["project"]["optional-dependencies"]; \
  print(*sum(extras.values(), []), sep="\n")' | grep -v ^lfgcore
