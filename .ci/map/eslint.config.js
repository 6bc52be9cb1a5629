import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/", "*/target/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-eval": "error",
      "no-implied-eval": "error",
    },
  },
  { files: ["asterix-io/**"], languageOptions: { globals: globals.browser } },
  // The checks hand functions to the browser.
  { files: [".ci/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
