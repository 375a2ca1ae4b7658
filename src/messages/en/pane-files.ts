// The page for files.
import type { Entries, Quoted } from "../format";

type Named = { name: string };

export const PANE_FILES = {
  "pane/open-files": "Open…",
  "pane/file": "File",
  "pane/close-file": "Close this file",
  "pane/drop-files": "Drop .docx files to open them",
  "pane/no-file": "Open .docx files, or drop them here. They never leave this device.",
  "pane/is-sample": "This is a sample. Open or drop your own .docx files: they never leave this device.",
  "pane/opening": ({ name }: Named) => `Opening ${name}…`,
  "pane/preparing": ({ name }: Named) => `Preparing ${name}…`,
  "pane/not-opened": ({ name, cause }: Named & { cause: Quoted }, f) => `${name} could not be opened. ${f.say(cause)}`,
  "pane/not-downloaded": ({ name, cause }: Named & { cause: Quoted }, f) =>
    `Nothing was downloaded, because of ${name}. ${f.say(cause)}`,
  "pane/look-at-file": ({ name }: Named) => `${name} was downloaded with warnings or a missed goal. Look at its notes.`,
  "pane/show-file": "Show it",

  "pane/download": "Download",
  "pane/fit-and-download": "Fit and download",
  "pane/download-as-is": "Download with only the fits made so far",
  "pane/download-all": ({ count }: { count: number }, f) => `Fit and download all ${f.number(count)}`,
  "pane/undo": "Undo",

  "pane/unsaved": ({ name }: Named) => `The fits in ${name} have not been downloaded.`,
  "pane/close-anyway": "Close it anyway",
  "pane/keep-open": "Keep it open",
} satisfies Entries;
