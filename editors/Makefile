VSCE := @vscode/vsce@3.6.2

.PHONY: install lint vsix

install: node_modules/.installed

lint: install
	npx eslint .
	npx tsc -p jsconfig.json

vsix: install
	mkdir -p ../dist
	npx --yes $(VSCE) package --allow-missing-repository --skip-license --out ../dist/jsbach.vsix

node_modules/.installed: package-lock.json
	npm ci --no-audit --no-fund --ignore-scripts
	@touch $@
