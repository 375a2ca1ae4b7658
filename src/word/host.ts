// What kind of Office the page is running in.
import { trackVisibility } from "./visibility";

interface Host {
  inWord: boolean;
  /** Absent where Office does not tell. */
  theme?: "light" | "dark";
}

/** Office.js never reports that its own further scripts failed to load, so waiting for it has a limit. */
const PATIENCE_MS = 30_000;

/** Settles in any page: in Word, in a plain browser, and where Office.js is absent or failed to load. */
export async function whenOfficeReady(): Promise<Host> {
  if (typeof Office === "undefined" || typeof Office.onReady !== "function") return { inWord: false };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const ready = await Promise.race([
    Office.onReady(),
    new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), PATIENCE_MS))),
  ]);
  clearTimeout(timer);
  if (ready?.host !== Office.HostType.Word) return { inWord: false };
  void trackVisibility();
  return { inWord: true, theme: officeTheme() };
}

/** Office's display language, such as "de-DE"; the browser's until Office is ready, and outside it. */
export function officeLanguage(): string {
  return (typeof Office !== "undefined" && Office.context?.displayLanguage) || navigator.language;
}

function officeTheme(): Host["theme"] {
  let background: string | undefined;
  try {
    background = Office.context.officeTheme?.bodyBackgroundColor;
  } catch {
    // The getter calls into the host, and older hosts lack the call.
  }
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(background ?? "");
  if (!channels) return undefined;
  const [red, green, blue] = channels.slice(1).map((channel) => parseInt(channel, 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128 ? "dark" : "light";
}

export function supports(set: string, version: string): boolean {
  return Office.context.requirements.isSetSupported(set, version);
}

/** Whether the document's file can be had, and a changed copy opened. */
export function canOpenCopy(): boolean {
  return !mayBeWeb() && supports("CompressedFile", "1.1");
}

/** A host that does not name its platform might be the web, so it is treated with the same care. */
export function mayBeWeb(): boolean {
  const platform = Office.context.platform ?? Office.context.diagnostics?.platform;
  return !["PC", "Mac", "iOS"].includes(String(platform));
}
