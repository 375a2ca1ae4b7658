// The page for files: a bar to open and download them, over the pane of the one on show.
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { message } from "../../../messages/message";
import type { OpenFile, OpenFiles } from "../../model/open-files";
import { useSay } from "../context";
import { Button, IconButton } from "../controls";
import { useKeptFocus } from "../hooks";
import { Icon } from "../icon";
import { NoteView, Question, type Note } from "../note";
import { Pane } from "../pane";

type Props = { files: OpenFiles };

const offer = (files: OpenFiles, list: FileList | null): unknown =>
  files.open(Array.from(list ?? [], (file) => ({ name: file.name, read: () => file.arrayBuffer() })));

export function FilePage({ files }: Props): VNode {
  const say = useSay();
  const { current, opening } = files;
  const [closing, setClosing] = useState<OpenFile>();
  const header = useRef<HTMLElement>(null);
  useKeptFocus(header, ".file-buttons button");
  const close = (file: OpenFile): void => {
    setClosing(undefined);
    files.close(file);
  };

  return (
    <>
      <header ref={header}>
        <div class="file-bar">
          <h1>
            <img src="assets/icon-64.png" width={24} height={24} alt="" />
            <span>Fit Table</span>
          </h1>
          {current && (
            <FileName files={files} onClose={() => (files.isUnsaved(current) ? setClosing : close)(current)} />
          )}
          <FileButtons files={files} />
          <a class="help-link" href="help.html" target="_blank" rel="noopener" title={say("pane/help")}>
            <Icon name="help" />
            <span class="for-screen-readers">{say("pane/help")}</span>
          </a>
        </div>
        <div class="file-news notes" role="status">
          {newsOf(files).map((note) => (
            <NoteView key={say(note.text)} whole {...note} />
          ))}
        </div>
        {closing && (
          <Question
            text={message("pane/unsaved", { name: closing.name })}
            answers={[{ label: message("pane/close-anyway"), run: () => close(closing) }]}
            refusal={{ label: message("pane/keep-open"), run: () => setClosing(undefined) }}
          />
        )}
      </header>
      {current ? (
        <Pane key={current.id} session={current.session} />
      ) : (
        <main class="empty">{opening.length === 0 && <p>{say("pane/no-file")}</p>}</main>
      )}
      <DropZone files={files} />
    </>
  );
}

function newsOf(files: OpenFiles): Note[] {
  const { opening, preparing, problems, toLookAt, current } = files;
  const notes = problems.map((problem): Note => {
    const { text, retry } = problem;
    const label = message(retry ? "pane/retry" : "pane/dismiss");
    return { tone: "error", text, remedies: [{ label, run: retry ?? (() => files.dismiss(problem)) }] };
  });
  for (const file of toLookAt) {
    const run = (): void => {
      files.show(file);
      file.session.show({ tab: "document" });
    };
    const text = message("pane/look-at-file", { name: file.name });
    notes.push({ tone: "warning", text, remedies: [{ label: message("pane/show-file"), run }] });
  }
  if (preparing) {
    const remedies = [{ label: message("pane/cancel"), run: () => files.cancelDownload() }];
    notes.push({ tone: "info", text: message("pane/preparing", { name: preparing.name }), remedies });
  } else if (opening.length > 0) notes.push({ tone: "info", text: message("pane/opening", { name: opening[0] }) });
  else if (current?.isSample) notes.push({ tone: "info", text: message("pane/is-sample") });
  return notes;
}

function FileName({ files, onClose }: Props & { onClose(): void }): VNode {
  const say = useSay();
  const { all, current, preparing } = files;
  return (
    <div class="file-name">
      {all.length === 1 ? (
        <p class="excerpt">{current!.name}</p>
      ) : (
        <select
          aria-label={say("pane/file")}
          onChange={({ currentTarget }) => files.show(all[currentTarget.selectedIndex])}
        >
          {all.map((file) => (
            <option key={file.id} selected={file === current}>
              {file.name}
            </option>
          ))}
        </select>
      )}
      {!current!.isSample && (
        <IconButton icon="close" label={say("pane/close-file")} disabled={Boolean(preparing)} onClick={onClose} />
      )}
      {current!.source.canUndo && (
        <IconButton icon="undo" label={say("pane/undo")} onClick={() => files.travel("undo")} />
      )}
    </div>
  );
}

/** While a headline promises a saving, the main button fits before it downloads, and says so. */
function FileButtons({ files }: Props): VNode {
  const say = useSay();
  const picker = useRef<HTMLInputElement>(null);
  const { all, current, preparing } = files;
  const busy = Boolean(preparing || current?.session.workspace.action);
  const promises = current && (!current.session.document.isDone || current.session.table.hasOwnFitPending);
  return (
    <div class="file-buttons buttons">
      {promises && current.source.revision !== "" && !busy && (
        <Button kind="link" onClick={() => files.download([current], false)}>
          {say("pane/download-as-is")}
        </Button>
      )}
      <input
        ref={picker}
        type="file"
        accept=".docx,.docm,.dotx,.dotm"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          offer(files, currentTarget.files);
          // Or choosing the same file again would go unnoticed.
          currentTarget.value = "";
        }}
      />
      <Button kind={current && !current.isSample ? undefined : "primary"} onClick={() => picker.current!.click()}>
        {say("pane/open-files")}
      </Button>
      {all.length > 1 && (
        <Button disabled={busy} onClick={() => files.download(all, true)}>
          {say("pane/download-all", { count: all.length })}
        </Button>
      )}
      {current && (
        <Button
          kind={current.isSample ? undefined : "primary"}
          disabled={busy}
          onClick={() => files.download([current], Boolean(promises))}
        >
          {say(promises ? "pane/fit-and-download" : "pane/download")}
        </Button>
      )}
    </div>
  );
}

/** Takes files that are dropped anywhere on the page. */
function DropZone({ files }: Props): VNode | null {
  const say = useSay();
  const [over, setOver] = useState(false);
  useEffect(() => {
    const carriesFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes("Files") ?? false;
    addEventListener("dragover", (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setOver(true);
    });
    addEventListener("drop", (event) => {
      setOver(false);
      if (!carriesFiles(event)) return;
      event.preventDefault();
      offer(files, event.dataTransfer!.files);
    });
  }, []);
  // The veil covers the window, so to leave it is to leave the page.
  return over ? (
    <div class="drop-veil" onDragLeave={() => setOver(false)}>
      {say("pane/drop-files")}
    </div>
  ) : null;
}
