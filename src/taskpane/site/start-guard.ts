// If a security policy or the network blocks a script, Office.js never gets ready and never says why. This runs before
// any other script of the pane, and lists what was blocked under "Starting…".
import { START } from "../../messages/en/start";

const blocked = new Set<string>();

function show(): void {
  const starting = document.querySelector("main.starting");
  if (!starting || blocked.size === 0) return;
  const line = document.getElementById("blocked") ?? starting.appendChild(document.createElement("p"));
  const what = [...blocked].join(", ");
  Object.assign(line, { id: "blocked", role: "alert", textContent: START["start/blocked"]({ what }) });
  // For the pane, which can say it in the user's language.
  document.documentElement.dataset.blocked = what;
}

function note(what: string): void {
  blocked.add(what);
  show();
}

document.addEventListener("securitypolicyviolation", ({ blockedURI, effectiveDirective }) =>
  note(`${blockedURI} (${effectiveDirective})`),
);
// A script's failure to load does not bubble, so it is caught on its way down.
addEventListener("error", ({ target }) => target instanceof HTMLScriptElement && note(target.src), true);
document.addEventListener("DOMContentLoaded", show);
