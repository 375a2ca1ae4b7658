// Jest transformer: strips types and turns modules into CommonJS. Types are checked by `npm run typecheck`.
const { pathToFileURL } = require("node:url");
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
      // A dependency of fontkit finds its data file this way.
      define: { "import.meta.url": JSON.stringify(pathToFileURL(sourcefile).href) },
      sourcemap: "inline",
    });
  },
};
