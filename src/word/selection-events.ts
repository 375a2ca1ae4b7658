import { logError } from "./storage";

/** A read that takes longer than this holds Word up noticeably. */
const SLOW_MS = 500;

/**
 * Calls `listener` when the selection moves, and returns a function that stops. Word reports every keystroke, so where
 * the last read was slow, the selection must first rest for as long as that took.
 */
export function watchSelection(listener: () => void, lastReadMs: () => number): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const handler = (): void => {
    clearTimeout(timer);
    if (lastReadMs() > SLOW_MS) timer = setTimeout(listener, lastReadMs());
    else listener();
  };
  const event = Office.EventType.DocumentSelectionChanged;
  const logFailure = ({ error }: Office.AsyncResult<void>): void => void (error && logError(error.message));
  Office.context.document.addHandlerAsync(event, handler, logFailure);
  return () => {
    clearTimeout(timer);
    Office.context.document.removeHandlerAsync(event, { handler }, logFailure);
  };
}
