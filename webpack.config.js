const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { webDarkTheme, webLightTheme } = require("@fluentui/tokens");
const CopyPlugin = require("copy-webpack-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const { BannerPlugin } = require("webpack");

const STYLES = join(__dirname, "src/taskpane/styles");
const TARGET = "es2022";
const OFFICE_JS = "https://appsforoffice.microsoft.com";

/** Whatever a page is not given here or in its own additions, it can't load, send or submit. */
const OWN_FILES = {
  "default-src": "'none'",
  "base-uri": "'none'",
  "form-action": "'none'",
  "script-src": "'self'",
  "worker-src": "'self'",
  "style-src": "'self'",
  "img-src": "'self'",
};

/** Office.js fetches MicrosoftAjax.js in older hosts, and on the web it adds styles and a frame of its own. */
const WITH_OFFICE_JS = {
  "script-src": `'self' ${OFFICE_JS} https://ajax.aspnetcdn.com/ajax/3.5/MicrosoftAjax.js`,
  "style-src": "'self' 'unsafe-inline'",
  "frame-src": OFFICE_JS,
};

function page(filename, template, entry, additions) {
  const content = Object.entries({ ...OWN_FILES, ...additions })
    .map((directive) => directive.join(" "))
    .join("; ");
  // A policy covers only what follows it, so it goes in before the template's own scripts.
  const policy = `<meta http-equiv="Content-Security-Policy" content="${content}" />`;
  return new HtmlPlugin({
    filename,
    chunks: [entry],
    templateContent: () => readFileSync(join(__dirname, template), "utf8").replace(/<meta charset.*?>/, `$&${policy}`),
  });
}

const styleSheets = () => readdirSync(STYLES).map((name) => join(STYLES, name));

/** Declares the Fluent tokens that the style sheets use, for both themes, so that no script has to carry them. */
function fluentTokens() {
  const css = styleSheets().map((path) => readFileSync(path, "utf8"));
  const used = Object.keys(webLightTheme).filter((name) => css.some((sheet) => sheet.includes(`var(--${name})`)));
  const declare = (theme) => used.map((name) => `--${name}:${theme[name]};`).join("");
  const dark = `{color-scheme:dark;${declare(webDarkTheme)}}`;
  return (
    `:root{color-scheme:light;${declare(webLightTheme)}}:root[data-theme=dark]${dark}` +
    `@media (prefers-color-scheme:dark){:root:not([data-theme])${dark}}`
  );
}

async function httpsServer() {
  return { type: "https", options: await require("office-addin-dev-certs").getHttpsServerOptions() };
}

module.exports = async (env = {}, { mode = "production" } = {}) => ({
  mode,
  context: __dirname,
  // The default for development runs code through eval, which the policy forbids.
  devtool: mode === "development" && "source-map",
  entry: {
    taskpane: [...styleSheets(), "./src/taskpane/pages/taskpane.ts"],
    index: [...styleSheets(), "./src/taskpane/pages/index.ts"],
    notice: [join(STYLES, "base.css"), "./src/commands/notice.css", "./src/commands/notice.ts"],
  },
  // Word caches eagerly, so a changed file gets a new name.
  output: { path: join(__dirname, "dist"), filename: "[name].[contenthash:8].js", clean: true },
  resolve: { extensions: [".ts", ".js"] },
  module: { rules: [{ test: /\.ts$/, loader: "esbuild-loader", options: { target: TARGET } }] },
  optimization: { chunkIds: "named", minimizer: [new EsbuildPlugin({ target: TARGET, css: true })] },
  // The size that counts is gzipped, and a test holds it.
  performance: false,
  plugins: [
    page("taskpane.html", "src/taskpane/pages/taskpane.html", "taskpane", WITH_OFFICE_JS),
    page("index.html", "src/taskpane/pages/index.html", "index", { "connect-src": "'self'" }),
    page("notice.html", "src/commands/notice.html", "notice"),
    new BannerPlugin({ test: /\.css$/, raw: true, banner: fluentTokens }),
    new CopyPlugin({
      patterns: [{ from: "assets/*.{png,docx}" }, { from: "assets/shortcuts.json" }],
    }),
  ],
  devServer: {
    host: "localhost",
    port: 3000,
    server: env.https ? await httpsServer() : "http",
    static: false,
    // Live reloading needs a socket, which the policy forbids.
    client: false,
    hot: false,
    liveReload: false,
    webSocketServer: false,
  },
});
