// Whether the pane is on show. In a shared runtime its page keeps running, and hearing events, after it is closed.
import { logError } from "./storage";

/** What Office last said; undefined until it says. */
let reported: boolean | undefined;
let tracking: Promise<void> | undefined;
const listeners = new Set<() => void>();

function report(visible: boolean | undefined): void {
  reported = visible;
  for (const listener of [...listeners]) listener();
}

/** Starts to listen to Office, once. Without a shared runtime, the pane's page exists only while it is open. */
export function trackVisibility(): Promise<void> {
  return (tracking ??= startTracking().catch(logError));
}

async function startTracking(): Promise<void> {
  // Only the client's source tells of `addin`, so it may be absent.
  const ready: { host: unknown; addin?: { visibilityMode?: string } } = await Office.onReady();
  globalThis.document?.addEventListener("visibilitychange", () => report(reported));
  if (!Office.context.requirements.isSetSupported("SharedRuntime", "1.1")) return;
  reported = { Taskpane: true, Hidden: false }[ready.addin?.visibilityMode ?? ""];
  // A page that is clicked is on show, whatever Office has failed to say.
  globalThis.document?.addEventListener("pointerdown", () => reported || report(true));
  await Office.addin.onVisibilityModeChanged(({ visibilityMode }) => report(visibilityMode === "Taskpane"));
}

/** Office has said that the pane is on show. */
export function isPaneVisible(): boolean {
  return reported === true;
}

/** Office or the browser has said that it is not. Where neither has spoken, this and `isPaneVisible` are both false. */
export function isPaneHidden(): boolean {
  return reported === false || Boolean(globalThis.document?.hidden);
}

/** Returns a function that stops. */
export function onVisibilityChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
