const { builtinModules } = require("node:module");
const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** What each folder of src/ may import. Data moves one way, so nothing here points back. All may import messages. */
const MAY_IMPORT = {
  messages: [],
  table: [],
  solve: [],
  ooxml: ["table"],
  text: ["table"],
  fit: ["table", "text", "solve"],
  document: ["table", "ooxml", "text", "fit"],
  word: ["table", "ooxml", "document"],
  commands: ["table", "text", "fit", "document", "word"],
  taskpane: ["table", "ooxml", "text", "fit", "document", "word", "commands"],
  library: ["table", "ooxml", "text", "solve", "fit"],
  cli: ["table", "ooxml", "fit", "library"],
};
const HAS_PAGE = ["document", "word", "commands", "taskpane"];

function boundaries([folder, allowed]) {
  const forbidden = Object.keys(MAY_IMPORT).filter(
    (other) => other !== folder && other !== "messages" && !allowed.includes(other),
  );
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`, message: `src/${folder} may not import this folder.` },
  ];
  const names = [];
  if (folder !== "cli") {
    patterns.push({ regex: `^(node:.*|${builtinModules.join("|")})$`, message: "Only src/cli touches Node's APIs." });
    names.push("process", "Buffer", "require");
  }
  if (folder !== "word") names.push("Office", "Word", "OfficeExtension");
  if (!HAS_PAGE.includes(folder)) names.push("window", "document", "localStorage", "fetch");
  return {
    files: [`src/${folder}/**/*.{ts,tsx}`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...names] },
  };
}

module.exports = typescript.config(
  { ignores: ["dist/", "lib/", "site/", "coverage/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  // French puts no-break spaces before some punctuation.
  { files: ["src/messages/fr/**"], rules: { "no-irregular-whitespace": ["error", { skipTemplates: true }] } },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  {
    files: ["src/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  ...Object.entries(MAY_IMPORT).map(boundaries),
);
