import js from "@eslint/js";
import globals from "globals";

export default [
    {ignores: ["build*/", "workspace/"]},
    js.configs.recommended,
    {
        languageOptions: {globals: globals.browser},
        rules: {"curly": "error", "eqeqeq": "error", "no-var": "error", "prefer-const": "error",
                "no-shadow": "error", "max-len": ["error", {code: 120}]},
    },
    {files: ["tests/**"], languageOptions: {globals: globals.node}},
];
