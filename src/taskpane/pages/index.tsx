// The page for .docx files: the same pane, with files in place of Word. They never leave the browser.
import { loadLanguage } from "../../messages/languages";
import { message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import { OpenFiles } from "../model/open-files";
import { keepForOffline } from "../site/offline";
import { mount } from "../views/app";
import { FilePage } from "../views/files/file-page";
import { services } from "./services";

const files = new OpenFiles(services, deliver);

function deliver(name: string, bytes: Uint8Array): void {
  const url = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

async function readSample(): Promise<ArrayBuffer> {
  const response = await fetch("assets/sample.docx").catch(() => undefined);
  if (!response?.ok) throw new MessageError(message("pane/not-loaded"));
  return response.arrayBuffer();
}

/** Left to itself, a browser would undo the last typing in any text field of the page, and so change an option. */
function undoByKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const typing = event.target instanceof HTMLInputElement && event.target.type === "text";
  if (!(event.ctrlKey || event.metaKey) || event.altKey || typing || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  files.travel(key === "z" && !event.shiftKey ? "undo" : "redo");
}

async function start(): Promise<void> {
  const opened = files.open([{ name: "sample.docx", read: readSample, isSample: true }]);
  const language = await loadLanguage(navigator.language);
  mount({ model: files, settings: services.settings, language, view: () => <FilePage files={files} /> });
  await opened;
  await files.current?.session.document.settled();
  keepForOffline();
}

addEventListener("keydown", undoByKey);
addEventListener("beforeunload", (event) => files.all.some((file) => files.isUnsaved(file)) && event.preventDefault());
void start();
