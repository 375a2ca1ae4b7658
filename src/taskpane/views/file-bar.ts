import { button, message, setDisabled, type Tone } from "./controls";
import { fill, h } from "./dom";

export interface FileBar {
  elements: HTMLElement[];
  showFile(name: string, edited: boolean): void;
  /** Replaces what was told before. With no sentences, it only clears that. */
  tell(tone: Tone, ...sentences: string[]): void;
  /** Asks before fits that were not downloaded are dropped. */
  confirm(warning: string, proceed: () => void): void;
}

/** Opening, by button or by dropping anywhere on the page, and downloading. */
export function fileBar(actions: { open(file: File): void; download(): void }): FileBar {
  const picker = h("input", { type: "file", accept: ".docx,.docm,.dotx,.dotm", hidden: true });
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) actions.open(picker.files[0]);
    // Or choosing the same file again would go unnoticed.
    picker.value = "";
  });
  const open = button("Open…", () => picker.click());
  const download = button("Download", actions.download);
  setDisabled(download, true);
  const name = h("p", { class: "file-name excerpt" });
  const news = h("div", { class: "file-news", role: "status" });
  const veil = h("div", { class: "drop-veil", hidden: true }, "Drop a .docx file to open it");

  const tell: FileBar["tell"] = (tone, ...sentences) =>
    void fill(news, sentences.length > 0 && message(tone, ...sentences.map((sentence) => h("p", {}, sentence))));

  watchDrops(veil, (files) => {
    if (files.length === 1) actions.open(files[0]);
    else tell("warning", "Drop one file at a time.");
  });

  return {
    elements: [name, h("div", { class: "buttons" }, picker, open, download), news, veil],
    tell,
    showFile(fileName, edited) {
      fill(name, fileName);
      setDisabled(download, false);
      download.classList.toggle("primary", edited);
    },
    confirm(warning, proceed) {
      const answer = (label: string, act: () => void): HTMLElement =>
        button(label, () => {
          fill(news);
          open.focus();
          act();
        });
      const keep = answer("Keep this file", () => {});
      const buttons = h("div", { class: "buttons" }, keep, answer("Open the other anyway", proceed));
      fill(news, message("warning", h("p", {}, warning), buttons));
      keep.focus();
    },
  };
}

function watchDrops(veil: HTMLElement, onDrop: (files: FileList) => void): void {
  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  window.addEventListener("dragover", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    veil.hidden = false;
  });
  // The veil covers the window, so to leave it is to leave the page.
  veil.addEventListener("dragleave", () => (veil.hidden = true));
  window.addEventListener("drop", (event) => {
    veil.hidden = true;
    if (!carriesFiles(event)) return;
    event.preventDefault();
    onDrop(event.dataTransfer!.files);
  });
}
