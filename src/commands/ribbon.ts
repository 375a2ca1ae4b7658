// The ribbon's buttons and shortcuts. A command has no window of its own, so it speaks through the pane or a dialog.
import { loadLanguage } from "../messages/languages";
import { message, type Message } from "../messages/message";
import { MessageError, speaker } from "../messages/say";
import { usualUnit } from "../messages/region";
import { associate, closeDialog, isPaneVisible, openDialog, openPane } from "../word/actions";
import { officeLanguage } from "../word/host";
import { logError } from "../word/storage";

interface RibbonReport {
  /** The user must see it. */
  attention: boolean;
  message: string;
}

interface Commands {
  /** Fits the selected table, and shows the outcome in the pane. */
  fitSelected(): Promise<RibbonReport>;
}

/** How long a notice is kept open for reading, in milliseconds. */
const READING = { least: 8000, perCharacter: 60 };

/** A fit that takes longer than this says that it is working. Office ends a command after five minutes. */
const WORKING = { afterMs: 1500, atMostMs: 300_000 };

/** Call this at start-up, before Office is ready: a click may be what loaded the page. */
export function registerCommands(commands: Commands): void {
  let running: Promise<void> | undefined;
  // A second click during a fit joins it.
  associate("fitTable", () => (running ??= fit(commands).finally(() => (running = undefined))));
  associate("showPane", async () => {
    if (!(await openPane())) await showNotice(await inOfficeLanguage(message("ribbon/open-pane")));
  });
}

async function fit(commands: Commands): Promise<void> {
  let outcome: RibbonReport;
  try {
    outcome = await showingWork(commands.fitSelected());
  } catch (error) {
    logError(error);
    const text = error instanceof Error ? error.message : String(error);
    const cause = error instanceof MessageError ? error.detail : message("verbatim", { text });
    // The pane knows nothing of this failure, so the notice comes first.
    if (!(await showNotice(await inOfficeLanguage(message("ribbon/failed", { cause }))))) await openPane();
    return;
  }
  if (outcome.attention && !(await openPane())) await showNotice(outcome.message);
}

/** Keeps a dialog open for as long as slow work takes, unless the pane is there to show it. */
async function showingWork<Result>(work: Promise<Result>): Promise<Result> {
  let state: "quick" | "shown" | "done" = "quick";
  const timer = setTimeout(async () => {
    const text = await inOfficeLanguage(message("ribbon/working"));
    if (state === "done" || isPaneVisible()) return;
    state = "shown";
    await showNotice(text, WORKING.atMostMs).catch(logError);
  }, WORKING.afterMs);
  return work.finally(() => {
    clearTimeout(timer);
    if (state === "shown") closeDialog();
    state = "done";
  });
}

async function inOfficeLanguage(subject: Message): Promise<string> {
  const tag = officeLanguage();
  return speaker(usualUnit(tag), await loadLanguage(tag))(subject);
}

/** The text may quote the document, so it goes in the fragment, which is never sent to the server. */
function showNotice(
  text: string,
  patience = Math.max(READING.least, text.length * READING.perCharacter),
): Promise<boolean> {
  const url = new URL("notice.html", location.href);
  // Unlike encodeURIComponent, this takes a quotation that was cut between the halves of a surrogate pair.
  url.hash = new URLSearchParams([["", text]]).toString().slice(1).replaceAll("+", "%20");
  return openDialog(url.href, patience);
}
