// The text, in CodeMirror, with its messages in place and help on the built-ins.

import { autocompletion, completeFromList } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentService, indentUnit } from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  hoverTooltip,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { make } from "../../jsbach/output/web/player/dom.js";
import { colours, isProgram, languageOf } from "./languages.js";

/** @import { Builtin, Message, Place } from "./types.d.ts" */

const INDENT = "    ";
const SHORTEST_COMPLETED = /\p{Lu}\p{L}{2,}$/u; // or else every note would open the list

export class Editor {
  /** @type {Builtin[]} */
  builtins = [];
  #view;
  #onEdit;
  #language = new Compartment();

  /** @param {Element} parent @param {() => void} onEdit */
  constructor(parent, onEdit) {
    this.#view = new EditorView({ parent });
    this.#onEdit = onEdit;
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  /** With no history, so that Undo cannot bring another file's text into this one. @param {string} name @param {string} text */
  open(name, text) {
    const extensions = [
      [lineNumbers(), lintGutter(), highlightActiveLine(), highlightSpecialChars(), bracketMatching(), colours],
      [history(), indentUnit.of(INDENT), indentService.of(indentation), EditorView.lineWrapping],
      keymap.of([
        { key: "Mod-Enter", run: () => true },
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
        ...lintKeymap,
        indentWithTab,
      ]),
      EditorView.contentAttributes.of({ "aria-label": "Text. To leave it, press Escape and then Tab.", tabindex: "0" }),
      EditorView.updateListener.of((update) => update.docChanged && this.#onEdit()),
      this.#language.of(this.#supportFor(name)),
    ];
    this.#view.setState(EditorState.create({ doc: text, extensions }));
  }

  /** @param {string} name */
  rename(name) {
    this.#view.dispatch({ effects: this.#language.reconfigure(this.#supportFor(name)) });
  }

  /** @param {Place} place */
  goTo(place) {
    this.#view.dispatch({ selection: { anchor: this.#offset(place) }, scrollIntoView: true });
    this.#view.focus();
  }

  /** @param {Message[]} messages */
  mark(messages) {
    const { state } = this.#view;
    const diagnostics = messages.flatMap(({ severity, place, brief = "", fix }) => {
      if (!place) return [];
      const from = this.#offset(place);
      const to = state.wordAt(from)?.to ?? from;
      const actions = fix ? [this.#mending(fix, from)] : [];
      return {
        from,
        to: Math.min(Math.max(to, from + 1), state.doc.lineAt(from).to),
        severity,
        message: brief,
        actions,
      };
    });
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  /** It keeps its distance from its message, which moves with the text. @param {NonNullable<Message["fix"]>} fix @param {number} marked */
  #mending(fix, marked) {
    const [from, to] = [fix.column, fix.column + fix.length].map((column) => this.#offset({ ...fix, column }) - marked);
    return {
      name: fix.text ? `Write ${fix.text.trim()}` : "Remove it",
      apply: (/** @type {EditorView} */ view, /** @type {number} */ at) =>
        view.dispatch({ changes: { from: at + from, to: at + to, insert: fix.text } }),
    };
  }

  /** @param {Place} place */
  #offset({ line, column }) {
    const { doc } = this.#view.state;
    const { from, text } = doc.line(Math.min(line, doc.lines));
    return from + [...text].slice(0, column - 1).join("").length;
  }

  /** @param {string} name */
  #supportFor(name) {
    if (!isProgram(name)) return languageOf(name);
    /** @type {import("@codemirror/autocomplete").CompletionSource} */
    const complete = (context) => {
      const options = this.builtins.map(({ name, usage, help }) => ({
        label: name,
        detail: usage.replace(name, "").replace(/^\((.*)\)$/, "$1"),
        info: help,
      }));
      const isInText = context.tokenBefore(["string", "comment"]);
      const isWanted = context.explicit || (context.matchBefore(SHORTEST_COMPLETED) && !isInText);
      return isWanted ? completeFromList(options)(context) : null;
    };
    return [
      languageOf(name),
      autocompletion({ override: [complete], icons: false, selectOnOpen: false }),
      hoverTooltip((_, at) => this.#help(at)),
    ];
  }

  /** @param {number} at */
  #help(at) {
    const word = this.#view.state.wordAt(at);
    const builtin = word && this.builtins.find(({ name }) => name === this.#view.state.sliceDoc(word.from, word.to));
    if (!builtin) return null;
    const dom = make("p", { class: "help" }, make("code", {}, builtin.usage), builtin.help);
    return { pos: word.from, end: word.to, create: () => ({ dom }) };
  }
}

/** As the line before, and deeper after `|:`. @param {import("@codemirror/language").IndentContext} context @param {number} at */
function indentation(context, at) {
  const { from, text } = context.lineAt(at, -1);
  return context.lineIndent(from, -1) + (/^[^:]*\|:\s*$/.test(text) ? INDENT.length : 0);
}
