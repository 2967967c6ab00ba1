// Colours for the three kinds of file. The first rule that matches names the style of a token.

import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

/** @typedef {[pattern: RegExp, style: string | null, where?: "at line start"][]} Rules */

/** @type {Rules} */
const PROGRAM = [
  [/^(?:"[^"]*"?|“[^”]*”?)/, "string"],
  [/^(?:\|\s*:|:\s*\||<[?!w:^]>|\(:\)|<-|<<|8<(?=\s*\p{L})|(?:if|else|while|for|in)(?![\p{L}\d_]))/u, "keyword"],
  [/^(?:[A-G](?:bb?|n|##?(?!#)|[♯♭♮]+)?\d?|_)(?![\p{L}\d_])/u, "atom"],
  [/^\d+/, "number"],
  [/^\p{Lu}[\p{L}\d_]*/u, "typeName"],
  [/^\p{L}[\p{L}\d_]*/u, null],
];

/** @type {Rules} */
const ABC = [
  [/^%%.*/, "typeName", "at line start"],
  [/^%.*/, "comment"],
  [/^[wW]:[^%]*/, "string", "at line start"],
  [/^[A-Za-z+]:(?![|:])[^%]*/, "typeName", "at line start"],
  [/^\[[A-Za-z]:[^\]]*\]?/, "typeName"],
  [/^(?:"[^"]*"?|![^!\s]*!)/, "string"],
  [/^(?::*\[?\|+\]?:*\d?|::|\[\d)/, "keyword"],
  [/^(?:[_^=]*[A-Ga-g][,']*|[zxZ])/, "atom"],
  [/^[\d/]+/, "number"],
];

/** @type {Rules} */
const SCORE = [
  [/^[A-Z][A-Z-]+(?!\S)/, "keyword"],
  [/^[A-G][b#]?\d(?!\S)/, "atom"],
  [/^-?[\d./]+(?!\S)/, "number"],
  [/^\S+/, null],
];

/** @param {Rules} rules @param {RegExp | null} fence what opens and closes a comment @param {object} languageData */
function language(rules, fence, languageData) {
  return StreamLanguage.define({
    languageData,
    startState: () => ({ openComment: "" }),
    token(stream, state) {
      if (fence && !state.openComment && stream.match(fence)) state.openComment = stream.current();
      if (state.openComment) {
        if (stream.skipTo(state.openComment) && stream.match(state.openComment)) state.openComment = "";
        else stream.skipToEnd();
        return "comment";
      }
      const rule = rules.find(([pattern, , where]) => (!where || stream.sol()) && stream.match(pattern));
      if (!rule) stream.next();
      return rule?.[1] ?? null;
    },
  });
}

/** @param {string} fence */
function program(fence) {
  return language(PROGRAM, /^(?:~~~|###)/, { commentTokens: { block: { open: fence, close: fence } } });
}

/** @type {Record<string, StreamLanguage<unknown>>} */
const LANGUAGES = {
  jsb: program("~~~"),
  bzl: program("###"),
  abc: language(ABC, null, { commentTokens: { line: "%" } }),
  score: language(SCORE, null, {}),
};

/** @param {string} name of a file */
export function languageOf(name) {
  return LANGUAGES[/\.(jsb|bzl|abc|score)(?:\.txt)?$/.exec(name.toLowerCase())?.[1] ?? "jsb"];
}

/** @param {string} name */
export function isProgram(name) {
  return [LANGUAGES.jsb, LANGUAGES.bzl].includes(languageOf(name));
}

export const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, color: "#655f56", fontStyle: "italic" },
    { tag: tags.keyword, color: "#7b2d9e", fontWeight: "600" },
    { tag: tags.typeName, color: "#1a54a0" },
    { tag: tags.atom, color: "#b02c0a", fontWeight: "600" },
    { tag: tags.number, color: "#7a5200" },
    { tag: tags.string, color: "#1c6b35" },
  ]),
);
