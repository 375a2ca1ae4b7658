// The page for .docx files: the same pane, with a file in place of Word. The file never leaves the browser.
import { DocxDocument } from "../../document/docx-document";
import { say } from "../../messages/say";
import { explain, isExpected } from "../model/failure";
import { Session } from "../model/session";
import { fileBar } from "../views/file-bar";
import { mountPane } from "../views/pane";
import { services } from "./services";

interface OpenFile {
  name: string;
  docx: DocxDocument;
  session: Session;
  /** The revision that was last opened or downloaded. */
  saved: string;
  isSample: boolean;
}

let current: OpenFile | undefined;
let openings = 0;

const bar = fileBar({
  open(file) {
    const proceed = (): Promise<void> => open(file.name, () => file.arrayBuffer(), false);
    if (hasUnsavedFits()) bar.confirm(`The fits in ${current!.name} have not been downloaded.`, proceed);
    else void proceed();
  },
  download,
});

function hasUnsavedFits(): boolean {
  if (!current || current.isSample) return false;
  return current.docx.revision !== "" && current.docx.revision !== current.saved;
}

/** A file that can't be opened leaves the one before it as it was. */
async function open(name: string, read: () => Promise<ArrayBuffer>, isSample: boolean): Promise<void> {
  const opening = ++openings;
  bar.tell("info", `Opening ${name}…`);
  try {
    const bytes = new Uint8Array(await read());
    if (opening !== openings) return;
    const docx = new DocxDocument(bytes);
    const session = new Session(docx, services);
    const pane = mountPane(session, docx, () => bar.showFile(name, docx.revision !== ""));
    current?.session.close();
    current = { name, docx, session, saved: "", isSample };
    document.querySelector("main")!.replaceWith(pane);
    docx.onSelectionChange(() => void session.follow());
    const welcome = "This is a sample. Open your own .docx file, or drop it here: it never leaves this computer.";
    bar.tell("info", ...(isSample ? [welcome] : docx.notices.map((each) => say(each))));
    await session.follow();
  } catch (error) {
    if (opening === openings) fail(`${name} could not be opened.`, error);
  }
}

function download(): void {
  if (!current) return;
  try {
    const url = URL.createObjectURL(new Blob([current.docx.bytes().slice()], { type: "application/octet-stream" }));
    const name = current.name.replace(
      /(\.fitted)?(\.[^.]*)?$/,
      (_all, _fitted, extension = ".docx") => `.fitted${extension}`,
    );
    Object.assign(document.createElement("a"), { href: url, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(url), 60_000);
    current.saved = current.docx.revision;
  } catch (error) {
    fail(`${current.name} could not be saved.`, error);
  }
}

function fail(what: string, error: unknown): void {
  if (!isExpected(error)) services.logError(error);
  bar.tell("error", `${what} ${explain(error)}`);
  if (!current) document.querySelector("main")!.replaceChildren("Open a .docx file, or drop one here.");
}

async function readSample(): Promise<ArrayBuffer> {
  const response = await fetch("assets/sample.docx");
  if (!response.ok) throw new Error(`the server answered ${response.status}.`);
  return response.arrayBuffer();
}

document.querySelector("header")!.append(...bar.elements);
window.addEventListener("beforeunload", (event) => hasUnsavedFits() && event.preventDefault());
void open("sample.docx", readSample, true);
