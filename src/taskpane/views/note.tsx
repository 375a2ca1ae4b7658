// Warnings and news. Each is one line with its remedy as a button, and opens to show the rest.
import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { message, type Message } from "../../messages/message";
import { useSay } from "./context";
import { Button } from "./controls";
import { Icon } from "./icon";

type Tone = "info" | "success" | "warning" | "error";

export interface Note {
  tone: Tone;
  text: Message;
  /** Stands for `text` until the note is opened. */
  brief?: Message;
  /** Shown whole from the start: what went wrong, or what must be seen before it is applied. */
  whole?: boolean;
  items?: Message[];
  remedies?: Remedy[];
}

export interface Remedy {
  label: Message;
  run(): unknown;
}

export const retryNote = (text: Message, run: () => unknown): Note => ({
  tone: "error",
  text,
  whole: true,
  remedies: [{ label: message("pane/retry"), run }],
});

function Items({ items = [] }: { items?: Message[] }): VNode | null {
  const say = useSay();
  if (items.length === 0) return null;
  return (
    <ul class="bullets">
      {items.map((item) => (
        <li key={say(item)}>{say(item)}</li>
      ))}
    </ul>
  );
}

function Remedies({ remedies = [] }: { remedies?: Remedy[] }): VNode | null {
  const say = useSay();
  if (remedies.length === 0) return null;
  return (
    <div class="remedies">
      {remedies.map(({ label, run }) => (
        <Button key={say(label)} kind="link" onClick={run}>
          {say(label)}
        </Button>
      ))}
    </div>
  );
}

export function NoteView({ tone, text, brief, whole, items, remedies }: Note): VNode {
  const say = useSay();
  const [open, setOpen] = useState(false);
  return (
    <div class={`note ${tone} ${whole || open ? "whole" : ""}`}>
      <Icon name={tone} />
      <div class="note-body">
        {whole ? (
          <p class="note-text">{say(text)}</p>
        ) : (
          <button type="button" class="note-text" aria-expanded={open} title={say(text)} onClick={() => setOpen(!open)}>
            {say(open ? text : (brief ?? text))}
          </button>
        )}
        {(whole || open) && <Items items={items} />}
        <Remedies remedies={remedies} />
      </div>
    </div>
  );
}

/** More would crowd out the preview. */
const SHOWN_AT_FIRST = 2;

export function Notes({ notes }: { notes: Note[] }): VNode {
  const say = useSay();
  const [all, setAll] = useState(false);
  const urgent = notes.filter(({ whole }) => whole).length;
  const most = Math.max(urgent, notes.length > SHOWN_AT_FIRST ? 1 : SHOWN_AT_FIRST);
  return (
    <div class="notes">
      {notes.slice(0, all ? undefined : most).map((note) => (
        <NoteView key={say(note.text)} {...note} />
      ))}
      {notes.length > most && (
        <Button kind="link" expanded={all} onClick={() => setAll(!all)}>
          {all ? say("pane/fewer-notes") : say("pane/more-notes", { count: notes.length - most })}
        </Button>
      )}
    </div>
  );
}

interface QuestionProps {
  text: Message;
  items?: Message[];
  /** The first goes ahead. */
  answers: Remedy[];
  /** Escape gives it too. */
  refusal: Remedy;
}

/** Takes the focus, since nothing goes on until it is answered. */
export function Question({ text, items, answers, refusal }: QuestionProps): VNode {
  const say = useSay();
  const id = useId();
  const dialog = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => dialog.current?.focus(), []);
  const [first, ...others] = answers;
  return (
    <div
      ref={dialog}
      class="note warning whole"
      role="alertdialog"
      tabIndex={-1}
      aria-labelledby={id}
      aria-describedby={`${id}-items`}
      onKeyDown={({ key }) => key === "Escape" && refusal.run()}
    >
      <Icon name="warning" />
      <div class="note-body">
        <p id={id} class="note-text strong">
          {say(text)}
        </p>
        <div id={`${id}-items`} class="details">
          <Items items={items} />
        </div>
        <div class="buttons">
          <Button onClick={first.run}>{say(first.label)}</Button>
          <Button onClick={refusal.run}>{say(refusal.label)}</Button>
        </div>
        <Remedies remedies={others} />
      </div>
    </div>
  );
}
