// If a security policy or the network blocks a script, Office.js never gets ready and never says why. This runs before
// any other script of the pane, and lists what was blocked under "Starting…".
import { START } from "../../messages/en/start";

const blocked = new Set<string>();

function show(): void {
  const starting = document.querySelector("main.starting");
  const what = document.documentElement.dataset.blocked;
  if (!starting || !what) return;
  const line = document.getElementById("blocked") ?? starting.appendChild(document.createElement("p"));
  Object.assign(line, { id: "blocked", role: "alert", textContent: START["start/blocked"]({ what }) });
}

function note(what: string): void {
  // The pane reads this too, if it gets far enough to say it in the user's language.
  document.documentElement.dataset.blocked = [...blocked.add(what)].join(", ");
  show();
}

document.addEventListener("securitypolicyviolation", ({ blockedURI, effectiveDirective }) =>
  note(`${blockedURI} (${effectiveDirective})`),
);
// A script's failure to load does not bubble, so it is caught on its way down.
addEventListener("error", ({ target }) => target instanceof HTMLScriptElement && note(target.src), true);
document.addEventListener("DOMContentLoaded", show);
