// For the tests. Reads a JSON list of texts, and prints for each the scope of every character, as VS Code finds it.

const fs = require("node:fs");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

async function main() {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const file = require.resolve("./jsbach.tmLanguage.json");
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => textmate.parseRawGrammar(fs.readFileSync(file, "utf8"), file),
  });
  const grammar = await registry.loadGrammar("source.jsbach");
  if (!grammar) throw new Error(`${file} holds no grammar`);
  /** @type {string[]} */
  const texts = JSON.parse(fs.readFileSync(0, "utf8"));
  console.log(JSON.stringify(texts.map((text) => scopesOf(text, grammar))));
}

/**
 * @param {string} text
 * @param {textmate.IGrammar} grammar
 */
function scopesOf(text, grammar) {
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const each = tokens.flatMap(({ startIndex, endIndex, scopes }) =>
      Array.from(line.slice(startIndex, endIndex), () => scopes.at(-1)),
    );
    return [...each, "source.jsbach"]; // and one for the line's end
  });
}

main();
