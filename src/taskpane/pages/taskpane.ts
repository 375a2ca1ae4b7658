// The page in Word. It is the task pane, and it also runs the ribbon's commands, whether or not it is on show.
import { registerCommands } from "../../commands/ribbon";
import { whenOfficeReady } from "../../word/host";
import { openWordDocument } from "../../word/word-document";
import { Session } from "../model/session";
import { message } from "../views/controls";
import { h } from "../views/dom";
import { ribbonReport } from "../views/outcome-text";
import { mountPane } from "../views/pane";
import { services } from "./services";

/** Word reports a new selection at every keystroke. */
const SELECTION_PAUSE_MS = 200;

async function start(): Promise<Session | undefined> {
  const { inWord, theme } = await whenOfficeReady();
  if (theme) document.documentElement.dataset.theme = theme;
  const starting = document.querySelector("main")!;
  if (!inWord) {
    starting.replaceChildren(notInWord());
    return undefined;
  }

  const word = openWordDocument();
  const session = new Session(word, services);
  starting.replaceWith(mountPane(session));

  let pause: ReturnType<typeof setTimeout> | undefined;
  const followSoon = (moved: boolean): void => {
    clearTimeout(pause);
    if (!document.hidden) pause = setTimeout(() => void session.follow(moved), SELECTION_PAUSE_MS);
  };
  word.onSelectionChange(() => followSoon(true));
  // Undo, or a dragged border, changes the table without moving the selection.
  window.addEventListener("focus", () => followSoon(false));
  document.addEventListener("visibilitychange", () => followSoon(false));
  void session.follow();
  return session;
}

function notInWord(): HTMLElement {
  return message(
    "info",
    h(
      "p",
      {},
      "This page is Fit Table's pane for Word, and it could not reach Word. If it is open in Word, check the connection and open it again.",
    ),
    h("p", {}, h("a", { href: "index.html" }, "Fit the tables of a .docx file instead")),
  );
}

const started = start();

registerCommands({
  async fitSelected() {
    const session = await started;
    if (!session) return { attention: true, message: "Fit Table could not reach Word. Close and reopen the add-in." };
    return ribbonReport(await session.fitInOneClick(), session.selection.settings.unit);
  },
});
