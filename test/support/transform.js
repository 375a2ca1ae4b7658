// Jest transformer: strips types and turns modules into CommonJS. Types are checked by `npm run typecheck`.
const { transformSync } = require("esbuild");

module.exports = {
  process(source, sourcefile) {
    return transformSync(source, {
      sourcefile,
      loader: /\.(tsx?)$/.exec(sourcefile)?.[1] ?? "js",
      jsx: "automatic",
      jsxImportSource: "preact",
      format: "cjs",
      target: "node20",
      supported: { "dynamic-import": false },
      sourcemap: "inline",
    });
  },
};
