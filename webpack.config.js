const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { webDarkTheme, webLightTheme } = require("@fluentui/tokens");
const CopyPlugin = require("copy-webpack-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const { BannerPlugin, Compilation, NormalModuleReplacementPlugin, sources } = require("webpack");

const STYLES = join(__dirname, "src/taskpane/styles");
const SITE = "./src/taskpane/site";
const READING_PAGE = join(__dirname, SITE, "reading-page.css");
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

/**
 * Office.js fetches MicrosoftAjax.js in older hosts, and on the web it adds styles and a frame of its own. It is reported
 * never to get ready unless it may evaluate code and add inline scripts. Neither lets a page request anything more.
 */
const WITH_OFFICE_JS = {
  "script-src": `'self' 'unsafe-eval' 'unsafe-inline' ${OFFICE_JS} https://ajax.aspnetcdn.com/ajax/3.5/MicrosoftAjax.js`,
  "style-src": "'self' 'unsafe-inline'",
  "frame-src": OFFICE_JS,
};

const NOT_OFFLINE = /^(taskpane|notice|guard|shortcuts|service-worker)\.|\.map$/;

/** `first` is an entry that must run before the template's own scripts. */
function page(filename, template, entry, { additions, first } = {}) {
  const content = Object.entries({ ...OWN_FILES, ...additions })
    .map((directive) => directive.join(" "))
    .join("; ");
  // A policy covers only what follows it, so it goes in at the very top.
  const policy = `<meta http-equiv="Content-Security-Policy" content="${content}" />`;
  return new HtmlPlugin({
    filename,
    chunks: [entry],
    templateContent({ compilation }) {
      const scripts = (compilation.entrypoints.get(first)?.getFiles() ?? []).filter((file) => file.endsWith(".js"));
      const top = policy + scripts.map((file) => `<script src="${file}"></script>`).join("");
      return readFileSync(join(__dirname, template), "utf8").replace(/<meta charset.*?>/, `$&${top}`);
    },
  });
}

/** Tells the service worker which files to keep: all but those that only Word loads. */
function listFilesForOffline(compiler) {
  const stage = Compilation.PROCESS_ASSETS_STAGE_REPORT;
  compiler.hooks.thisCompilation.tap("offline", (compilation) => {
    compilation.hooks.processAssets.tap({ name: "offline", stage }, (assets) => {
      const files = Object.keys(assets).filter((name) => !NOT_OFFLINE.test(name));
      const build = `const BUILD = ${JSON.stringify({ hash: compilation.hash, files })};
`;
      compilation.updateAsset("service-worker.js", (source) => new sources.ConcatSource(build, source));
    });
  });
}

const styleSheets = () => readdirSync(STYLES).map((name) => join(STYLES, name));

/** Declares the Fluent tokens that the style sheets use, for both themes, so that no script has to carry them. */
function fluentTokens() {
  const css = [...styleSheets(), READING_PAGE].map((path) => readFileSync(path, "utf8"));
  const used = Object.keys(webLightTheme).filter((name) => css.some((sheet) => sheet.includes(`var(--${name})`)));
  const declare = (theme) => used.map((name) => `--${name}:${theme[name]};`).join("");
  const dark = `{color-scheme:dark;${declare(webDarkTheme)}}`;
  return (
    `:root{color-scheme:light;${declare(webLightTheme)}}:root[data-theme=dark]${dark}` +
    `@media (prefers-color-scheme:dark){:root:not([data-theme])${dark}}`
  );
}

const CROSS_SITE = { "Access-Control-Allow-Origin": "*", "Cross-Origin-Resource-Policy": "cross-origin" };

async function httpsServer() {
  return { type: "https", options: await require("office-addin-dev-certs").getHttpsServerOptions() };
}

module.exports = async (env = {}, { mode = "production" } = {}) => ({
  mode,
  context: __dirname,
  // The default for development runs code through eval, which the policy of the page for files forbids.
  devtool: mode === "development" && "source-map",
  entry: {
    taskpane: [...styleSheets(), "./src/taskpane/pages/taskpane"],
    index: [...styleSheets(), "./src/taskpane/pages/index"],
    notice: [READING_PAGE, "./src/commands/notice.css", "./src/commands/notice"],
    help: READING_PAGE,
    guard: `${SITE}/start-guard`,
    // A browser finds updates to a service worker at its old address.
    offline: { import: `${SITE}/service-worker`, filename: "service-worker.js" },
  },
  // Word caches eagerly, so a changed file gets a new name.
  output: { path: join(__dirname, "dist"), filename: "[name].[contenthash:8].js", clean: true },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: { rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } }] },
  optimization: {
    chunkIds: "named",
    // The shortest names save a kilobyte of the first load.
    moduleIds: "size",
    mangleExports: "size",
    // Code that a page and its worker both use is fetched once. The two scripts that stand alone stay whole, and so
    // does the self-check, which is seldom loaded and would cut the first load into more chunks.
    splitChunks: { chunks: ({ name }) => !["guard", "offline", "check"].includes(name), minSize: 4000 },
    // Terser, webpack's own minimizer, saves a tenth of the first load, but is slow. So esbuild takes all else.
    minimizer: [new EsbuildPlugin({ target: TARGET, css: true, include: /\.css$|fonts_tables|fontkit/ }), "..."],
  },
  // The size that counts is gzipped, and a test holds it.
  performance: false,
  plugins: [
    page("taskpane.html", "src/taskpane/pages/taskpane.html", "taskpane", {
      additions: WITH_OFFICE_JS,
      first: "guard",
    }),
    page("index.html", "src/taskpane/pages/index.html", "index", { additions: { "connect-src": "'self'" } }),
    page("notice.html", "src/commands/notice.html", "notice"),
    page("help.html", `${SITE}/help.html`, "help"),
    listFilesForOffline,
    // No page shows the command's help or report.
    new NormalModuleReplacementPlugin(/^\.\/cli$/, "data:text/javascript,export const CLI = {};"),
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
    // Word on the web asks for the icons and shortcuts from its own site.
    headers: ({ url }) => (/^\/(assets\/|shortcuts\.json)/.test(url) ? CROSS_SITE : {}),
    // Live reloading needs a socket, which the policy forbids.
    client: false,
    hot: false,
    liveReload: false,
    webSocketServer: false,
  },
});
