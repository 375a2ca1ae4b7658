import { associate, openDialog, openPane } from "../word/actions";
import { logError } from "../word/storage";

interface Commands {
  /** Fits the selected table and shows the outcome in the pane. `attention` means that the user must see it. */
  fitSelected(): Promise<{ attention: boolean; message: string }>;
}

/** How long a notice is kept open for reading, in milliseconds. */
const READING = { least: 8000, perCharacter: 60 };

/** Call this at start-up, before Office is ready: a click may be what loaded the page. */
export function registerCommands(commands: Commands): void {
  let running: Promise<void> | undefined;
  // A second click during a fit joins it.
  associate("fitTable", () => (running ??= fit(commands).finally(() => (running = undefined))));
  associate("showPane", async () => {
    if (!(await openPane())) await showNotice("Open the Fit Table pane with its button on the Home tab.");
  });
}

async function fit(commands: Commands): Promise<void> {
  let outcome;
  try {
    outcome = await commands.fitSelected();
  } catch (error) {
    logError(error);
    // The pane knows nothing of this failure, so the notice comes first.
    const cause = error instanceof Error ? error.message : String(error);
    if (!(await showNotice(`The table could not be fitted. ${cause}`))) await openPane();
    return;
  }
  if (outcome.attention && !(await openPane())) await showNotice(outcome.message);
}

/** The message may quote the document, so it goes in the fragment, which is never sent to the server. */
function showNotice(message: string): Promise<boolean> {
  const url = new URL("notice.html", location.href);
  // Unlike encodeURIComponent, this takes a quotation that was cut between the halves of a surrogate pair.
  url.hash = new URLSearchParams([["", message]]).toString().slice(1).replaceAll("+", "%20");
  return openDialog(url.href, Math.max(READING.least, message.length * READING.perCharacter));
}
