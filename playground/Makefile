PYTHON ?= $(firstword $(wildcard ../.venv/bin/python) python3)
PORT ?= 8000
FOLDER ?= ../dist/playground
ANTLR := $(shell grep -o 'antlr4-python3-runtime==[0-9.]*' ../pyproject.toml)
SCRIPTS := "{.,../jsbach/output/web}/**/*.{js,ts}"

.PHONY: install format lint build serve

install: node_modules/.installed

format: install
	node_modules/.bin/prettier --print-width 120 --log-level warn --write $(SCRIPTS)

lint: install
	node_modules/.bin/prettier --print-width 120 --log-level warn --check $(SCRIPTS)
	cd .. && playground/node_modules/.bin/eslint --config playground/eslint.config.js playground jsbach/output/web
	node_modules/.bin/tsc
	cd .. && $(PYTHON:../%=%) -m mypy playground/bridge.py playground/build/pack.py

build: install
	node build/build.js "$(FOLDER)"

serve: build
	$(PYTHON) -m http.server --bind 127.0.0.1 --directory "$(FOLDER)" $(PORT)

# The one Python package that the playground needs goes with the others that are fetched.
node_modules/.installed: package-lock.json
	@command -v npm >/dev/null || { echo "The playground is built with Node.js 20 or later, and npm."; exit 1; }
	npm ci --ignore-scripts --loglevel=error
	$(PYTHON) -m pip install --quiet --disable-pip-version-check --no-compile --no-deps --target node_modules/.python $(ANTLR)
	@touch $@
