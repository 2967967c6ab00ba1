// For the playground and for the player in jsbach/output/web. It is run from the project's root.

import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, BYTES_TO_START: "readonly", EXAMPLES: "readonly" } },
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "max-lines": ["error", 250],
    },
  },
  { files: ["playground/build/*.js"], languageOptions: { globals: globals.node } },
];
