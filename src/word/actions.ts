// What a ribbon command can do in Office besides reading and writing the document.
import { supports } from "./host";
import { logError } from "./storage";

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

/** Returns false where a command can't open the pane, which takes a shared runtime. */
export async function openPane(): Promise<boolean> {
  if (!supports("SharedRuntime", "1.1")) return false;
  try {
    await Office.addin.showAsTaskpane();
    return true;
  } catch (error) {
    logError(error);
    return false;
  }
}

let shown: Office.Dialog | undefined;

/**
 * Shows a page in a dialog, in place of any earlier one, and returns whether Office did. A dialog may close when its
 * command ends, so this waits until the user closes it, for at most `patience` milliseconds.
 */
export async function openDialog(url: string, patience: number): Promise<boolean> {
  shown?.close();
  const result = await new Promise<Office.AsyncResult<Office.Dialog>>((resolve) =>
    Office.context.ui.displayDialogAsync(url, { width: 30, height: 30, displayInIframe: true }, resolve),
  );
  shown = result.value;
  if (!shown) {
    logError(result.error.message);
    return false;
  }
  await new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, patience);
    result.value.addEventHandler(Office.EventType.DialogEventReceived, () => {
      shown = undefined;
      clearTimeout(timer);
      resolve();
    });
  });
  return true;
}
