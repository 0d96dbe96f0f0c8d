import js from "@eslint/js";
import globals from "globals";

export default [
    {ignores: ["build*/", "workspace/"]},
    js.configs.recommended,
    {
        languageOptions: {globals: globals.browser},
        rules: {"curly": "error", "eqeqeq": "error", "no-var": "error", "prefer-const": "error",
                "no-shadow": "error",
                // A message is one string, so one that has a line to itself may be longer.
                "max-len": ["error", {code: 120, ignorePattern: "^ *\"[^\"]*\",$"}]},
    },
    {files: ["tests/**"], languageOptions: {globals: globals.node}},
];
