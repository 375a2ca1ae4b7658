// What a ribbon command can do in Office besides reading and writing the document.
import { supports } from "./host";
import { logError } from "./storage";
import { isPaneVisible, onVisibilityChange, trackVisibility } from "./visibility";

export { isPaneVisible };

/** Runs `action` for the ribbon button or shortcut `id`, and then tells Office that it has ended, however it did. */
export function associate(id: string, action: () => Promise<void>): void {
  if (typeof Office === "undefined") return;
  // A keyboard shortcut brings no event.
  Office.actions?.associate(id, (event?: Partial<Office.AddinCommands.Event>) =>
    action()
      .catch(logError)
      .finally(() => event?.completed?.()),
  );
}

/** How long the pane may take to appear after Office has agreed to show it. */
const OPENING_MS = 1500;

/**
 * Returns whether the pane is on show afterwards. Opening it takes a shared runtime, and for an add-in from the
 * Marketplace, Office reports success and does nothing.
 */
export async function openPane(): Promise<boolean> {
  await trackVisibility();
  if (!supports("SharedRuntime", "1.1")) return false;
  try {
    await Office.addin.showAsTaskpane();
  } catch (error) {
    logError(error);
    return isPaneVisible();
  }
  if (isPaneVisible()) return true;
  await new Promise<void>((resolve) => {
    const finish = (): void => {
      stop();
      clearTimeout(timer);
      resolve();
    };
    const stop = onVisibilityChange(finish);
    const timer = setTimeout(finish, OPENING_MS);
  });
  return isPaneVisible();
}

/** Closes the dialog that is open, or is opening. */
let close: (() => void) | undefined;

/**
 * Shows a page in a dialog, in place of any earlier one, and returns whether Office did. A dialog may close when its
 * command ends, so this waits until it is closed, for at most `patience` milliseconds.
 */
export async function openDialog(url: string, patience: number): Promise<boolean> {
  closeDialog();
  let wanted = true;
  close = () => (wanted = false);
  const dialog = await display(url);
  if (!dialog) return false;
  if (!wanted) {
    dialog.close();
    return true;
  }
  await new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, patience);
    const finish = (): void => {
      close = undefined;
      clearTimeout(timer);
      resolve();
    };
    close = () => {
      dialog.close();
      finish();
    };
    dialog.addEventHandler(Office.EventType.DialogEventReceived, finish);
  });
  return true;
}

/** Also ends the wait of its `openDialog`. */
export function closeDialog(): void {
  close?.();
  close = undefined;
}

/** Office's code for "a dialog is already open", which it also gives while the last one is still closing. */
const STILL_OPEN = 12007;
const RETRY = { times: 10, afterMs: 200 };

async function display(url: string, retries = RETRY.times): Promise<Office.Dialog | undefined> {
  const { value, error } = await new Promise<Office.AsyncResult<Office.Dialog>>((resolve) =>
    Office.context.ui.displayDialogAsync(url, { width: 30, height: 30, displayInIframe: true }, resolve),
  );
  if (value) return value;
  if (error.code !== STILL_OPEN || retries === 0) return void logError(error.message);
  await new Promise((resolve) => setTimeout(resolve, RETRY.afterMs));
  return display(url, retries - 1);
}
