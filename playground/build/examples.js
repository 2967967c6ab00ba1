// The examples, for the menu.

import { readdirSync, readFileSync } from "node:fs";

const FOLDER = "../examples";

/** One that reads input says what to give it, as `Try: echo 3 | jsbach …`. @returns {import("../src/types.d.ts").Work[]} */
export function examples() {
  const names = readdirSync(FOLDER).filter((name) => /\.(?:jsb|bzl|abc|score)$/.test(name));
  return names.sort().map((name) => {
    const text = readFileSync(`${FOLDER}/${name}`, "utf8");
    return { name, text, input: /Try: echo ([^|\n]*) \|/.exec(text)?.[1] ?? "", words: "" };
  });
}
