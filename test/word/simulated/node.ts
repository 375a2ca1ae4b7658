import { readFileSync } from "node:fs";
import { createContext, runInContext, Script } from "node:vm";
import { clientFile, externalScript, HOSTED } from "./client";

const scripts = new Map();
const clients = new Map();

function run(url, context) {
  const path = clientFile(url);
  if (!scripts.has(path)) scripts.set(path, new Script(readFileSync(path, "utf8"), { filename: path }));
  scripts.get(path).runInContext(context);
}

/** Just enough of a page for Office.js to load itself into. */
function startClient(word) {
  const later = (action, delay, ...values) => setTimeout(action, delay, ...values).unref();
  const head = {
    appendChild(script) {
      setImmediate(() => {
        run(script.src, window);
        script.onload();
      });
    },
  };
  const own = { src: `${HOSTED}office.js`, getAttribute: () => null };
  const window = createContext({
    setTimeout: (action, delay = 0, ...values) => (delay ? later(action, delay, ...values) : setTimeout(action)),
    clearTimeout,
    setInterval: (action, delay) => setInterval(action, delay).unref(),
    clearInterval,
    console,
    performance: { now: () => performance.now() },
    addEventListener() {},
    history: {},
    status: "",
    navigator: { userAgent: "" },
    location: new URL("https://localhost:3000/taskpane.html"),
    document: {
      createElement: () => ({ setAttribute() {} }),
      getElementsByTagName: (name) => (name === "head" ? [head] : [own]),
    },
    simulatedWordHost: (message) => window.word.receive(message),
    word,
  });
  runInContext(`window = self = top = parent = this; ${externalScript(word.profile)}`, window);
  run(own.src, window);
  return window;
}

/**
 * Makes this process an add-in page of `word`: the globals `Office`, `Word` and `OfficeExtension` become those of the
 * real client. A client is kept for each kind of host, since it takes a while to start; `fresh` starts a new one.
 */
export async function connectNode(word, { fresh = false } = {}) {
  const key = externalScript(word.profile);
  const starting = fresh || !clients.has(key);
  word.attach((id, payload) => setImmediate(() => window.simulatedWordEvent(id, payload)), { starting });
  const window = starting ? startClient(word) : clients.get(key);
  clients.set(key, window);
  await window.Office.onReady();
  // Lets the client finish releasing the last document's objects.
  await new Promise((resolve) => setImmediate(resolve));
  window.word = word;
  const { Office, Word, OfficeExtension, location } = window;
  Object.assign(globalThis, { Office, Word, OfficeExtension, location, window, self: window });
  return word;
}
