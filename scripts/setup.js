// Installs the dependencies if any is missing or not at its locked version. It runs first, so it uses only Node.
const { spawn } = require("node:child_process");
const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { engines } = require("../package.json");
const { packages } = require("../package-lock.json");

const ROOT = join(__dirname, "..");
const PROGRESS_MS = 5000;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function checkNode() {
  const oldest = engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(oldest, "en", { numeric: true }) < 0) {
    fail(`Fit Table needs Node.js ${oldest} or later, and this is ${process.versions.node}.`);
  }
}

function isInstalled([folder, { version, optional }]) {
  const path = join(ROOT, folder, "package.json");
  // Most optional packages are binaries for other systems.
  if (!existsSync(path)) return Boolean(optional);
  return JSON.parse(readFileSync(path, "utf8")).version === version;
}

function isUpToDate() {
  // npm writes this file last, so an interrupted installation has none.
  const finished = existsSync(join(ROOT, "node_modules/.package-lock.json"));
  return finished && Object.entries(packages).every((entry) => entry[0] === "" || isInstalled(entry));
}

/** npm itself prints nothing until it has finished. */
function showProgress() {
  const wanted = Object.keys(packages).filter((folder) => folder !== "" && !packages[folder].optional);
  const unpacked = wanted.filter((folder) => existsSync(join(ROOT, folder, "package.json")));
  console.error(`  ${unpacked.length} of ${wanted.length} packages after ${Math.round(process.uptime())} s`);
}

function install() {
  console.error("Installing dependencies. The first time, this takes a minute or two.");
  // No dependency needs its install script. The other flags undo what an outer npm command may pass down.
  const flags =
    "--no-save --ignore-scripts --no-audit --no-fund --include=dev --global=false --dry-run=false --prefix .";
  // Standard output is left to the command that follows, such as `npm pack --json`.
  const npm = spawn(`npm install ${flags}`, { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] });
  const progress = setInterval(showProgress, PROGRESS_MS);
  npm.on("close", (status) => {
    clearInterval(progress);
    if (status !== 0) fail("The dependencies could not be installed. npm's message above says why.");
  });
}

checkNode();
if (!isUpToDate()) install();
