PYTHON ?= python3
BIN := .venv/bin
EXAMPLE ?= examples/round.jsb
JAVASCRIPT := $(dir $(wildcard */package.json))

.PHONY: run setup test lint node playground serve vsix grammar grammar-check bench fuzz clean

run: setup
	$(BIN)/jsbach $(EXAMPLE) -o out/

# The wheels hold LilyPond and ffmpeg for most machines. Whatever does not work comes from the system.
setup: .venv/installed
	@$(BIN)/python -m compileall -q jsbach
	@report=$$($(BIN)/jsbach --doctor); apt=; brew=; \
	for tool in lilypond timidity ffmpeg; do \
	  echo "$$report" | grep -q "^$$tool  *ok" || { apt="$$apt $$tool"; brew="$$brew $$tool"; }; \
	done; \
	case "$$apt" in *timidity*) apt="$$apt fluid-soundfont-gm";; esac; \
	[ -z "$$apt" ] || $(call install,$$apt,$$brew)

test: setup .venv/dev-installed node
	@$(BIN)/python tests/browser.py || $(call install,chromium,--cask google-chrome)
	for folder in $(JAVASCRIPT); do $(MAKE) -C $$folder install || exit; done
	$(BIN)/pytest -n auto

lint: .venv/dev-installed node
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict -p jsbach
	$(BIN)/mypy --strict jsbach.py bazilio.py hatch_build.py grammar benchmarks/*.py
	for folder in $(JAVASCRIPT); do $(MAKE) -C $$folder lint || exit; done

playground: .venv/installed node
	$(MAKE) -C playground build

serve: playground
	$(MAKE) -C playground serve

vsix: node
	$(MAKE) -C editors vsix

node:
	@command -v npm >/dev/null || $(call install,nodejs npm,node)

grammar grammar-check: .venv/dev-installed
	@java -version >/dev/null 2>&1 || $(call install,default-jre-headless,--cask temurin)
	$(BIN)/python grammar/generate.py $(if $(filter grammar-check,$@),--check)

bench: setup .venv/dev-installed
	$(BIN)/python benchmarks/run.py $(ONLY)

fuzz: .venv/dev-installed
	JSBACH_FUZZ_SECONDS=600 $(BIN)/pytest -n auto tests/inputs/test_damaged_input.py

clean:
	rm -rf .venv out dist $(addsuffix node_modules,$(JAVASCRIPT))

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
	  { echo "JSBach needs Python 3.11 or later. Name one: make PYTHON=python3.12"; exit 1; }
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || $(call install,python3-venv,python)
	$(PYTHON) -m venv .venv || { rm -rf .venv; exit 1; }

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@touch $@

.venv/dev-installed: .venv/installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@

# install(apt packages, brew packages). It says what it does first. Where it cannot, it says what to run and goes on.
define install
{ sudo=; [ "$$(id -u)" = 0 ] || { [ -t 0 ] && sudo=sudo || sudo="sudo -n"; }; \
  if command -v apt-get >/dev/null; then \
    echo "Installing with apt:" $(1); \
    { $$sudo apt-get update -qq; $$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends $(1) >/dev/null; } \
      || echo "That did not work. To install by hand: sudo apt-get install" $(1); \
  elif command -v brew >/dev/null; then \
    echo "Installing with brew:" $(2); \
    brew install $(2) || echo "That did not work. To install by hand: brew install" $(2); \
  else \
    echo "Please install with your package manager (on Fedora, sudo dnf install):" $(2); \
  fi; }
endef
