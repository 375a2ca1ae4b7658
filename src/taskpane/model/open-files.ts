// The files that are open on the page, each with a session of its own, and their downloads.
import { message, type Message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import { Cancelled, explain } from "../engine/errors";
import { FileSource } from "./file-source";
import { Session } from "./session";
import type { Services } from "./workspace";

/** A file that has yet to be read. */
interface Offered {
  name: string;
  read(): Promise<ArrayBuffer>;
  isSample?: boolean;
}

export interface OpenFile {
  id: number;
  name: string;
  isSample: boolean;
  source: FileSource;
  session: Session;
  /** The revision that was last downloaded. */
  saved: string;
}

interface Problem {
  text: Message;
  /** Present if the cause may pass. */
  retry?(): void;
}

const PASSING = ["pane/not-loaded", "pane/worker-stopped"];

export class OpenFiles {
  all: OpenFile[] = [];
  current?: OpenFile;
  /** The names of those that are being opened. */
  opening: string[] = [];
  /** The one that is being fitted and written for a download. */
  preparing?: OpenFile;
  problems: Problem[] = [];
  /** Files that were downloaded unseen, though their fit has something to tell. */
  toLookAt: OpenFile[] = [];
  onChange = (): void => {};
  readonly #services: Services;
  readonly #deliver: (name: string, bytes: Uint8Array) => void;
  #lastId = 0;
  #cancelled = false;

  constructor(services: Services, deliver: (name: string, bytes: Uint8Array) => void) {
    this.#services = services;
    this.#deliver = deliver;
  }

  isUnsaved({ isSample, source: { revision }, saved }: OpenFile): boolean {
    return !isSample && revision !== "" && revision !== saved;
  }

  /** Adds files, in place of the sample, and shows the first. One that can't be opened keeps no other from opening. */
  async open(offered: Offered[]): Promise<void> {
    this.problems = [];
    this.opening.push(...offered.map(({ name }) => name));
    this.onChange();
    let shown = false;
    for (const each of offered) {
      const { name, isSample = false } = each;
      try {
        const source = await FileSource.open(this.#services.engine, new Uint8Array(await each.read()));
        if (!isSample || this.all.length === 0) {
          const file = this.#add(name, source, isSample);
          if (!shown) this.show(file);
          shown = true;
        }
      } catch (error) {
        this.#fail(
          error,
          (cause) => message("pane/not-opened", { name, cause }),
          () => this.open([each]),
        );
      }
      this.opening.splice(this.opening.indexOf(name), 1);
      this.onChange();
    }
  }

  show(file: OpenFile | undefined): void {
    this.current?.session.show({ hidden: true });
    this.current = file;
    this.toLookAt = this.toLookAt.filter((other) => other !== file);
    // Settings may have been changed under another file.
    file?.session.workspace.save();
    file?.session.show({ hidden: false });
    this.onChange();
  }

  close(file: OpenFile): void {
    const index = this.all.indexOf(file);
    this.all = this.all.filter((other) => other !== file);
    this.show(this.all[Math.min(index, this.all.length - 1)]);
  }

  /** Undo or Redo, for the file on show. */
  travel(direction: "undo" | "redo"): void {
    if (this.current && !this.current.session.workspace.action && !this.preparing) this.current.source[direction]();
  }

  /** With `fit`, first writes what each file's headline promises. Several files come as one .zip file. */
  async download(files: OpenFile[], fit: boolean): Promise<void> {
    if (this.preparing || files.some(({ session }) => session.workspace.action)) return;
    [this.problems, this.#cancelled] = [[], false];
    const made = new Map<string, Uint8Array>();
    const revisions = new Map<OpenFile, string>();
    try {
      for (const file of files) {
        this.preparing = file;
        file.session.workspace.save();
        this.onChange();
        if (fit) await file.session.fitAsPromised();
        revisions.set(file, file.source.revision);
        made.set(unusedName(file.name, made), await file.source.bytes());
        if (this.#cancelled) throw new Cancelled();
      }
      if (files.length === 1) this.#deliver(...[...made][0]);
      else this.#deliver("fitted.zip", await this.#services.engine.run("zip", undefined, { files: [...made] }));
      for (const [file, revision] of revisions) file.saved = revision;
      this.toLookAt = files.filter(({ session }) => !session.shows("document") && session.document.endedBadly);
    } catch (error) {
      const { name } = this.preparing!;
      this.#fail(
        error,
        (cause) => message("pane/not-downloaded", { name, cause }),
        () => this.download(files, fit),
      );
    }
    this.preparing = undefined;
    this.onChange();
  }

  cancelDownload(): void {
    this.#cancelled = true;
    this.preparing?.session.document.cancel();
  }

  dismiss(problem: Problem): void {
    this.problems = this.problems.filter((other) => other !== problem);
    this.onChange();
  }

  #add(name: string, source: FileSource, isSample: boolean): OpenFile {
    const session = new Session(source, this.#services);
    const file = { id: ++this.#lastId, name, isSample, source, session, saved: "" };
    this.all = [...this.all.filter((other) => !other.isSample), file];
    session.onChange = () => this.onChange();
    session.watch();
    return file;
  }

  #fail(error: unknown, word: (cause: Message) => Message, retry: () => unknown): void {
    if (error instanceof Cancelled) return;
    if (!(error instanceof MessageError)) this.#services.logError(error);
    const cause = explain(error);
    this.problems.push({ text: word(cause), retry: PASSING.includes(cause.code) ? retry : undefined });
  }
}

/** "report.fitted.docx", or with a number if files from two folders have one name. */
function unusedName(name: string, taken: Map<string, unknown>): string {
  const [, stem, extension = ".docx"] = /^(.*?)(?:\.fitted)?(\.[^.]*)?$/s.exec(name)!;
  const names = [...taken.keys()].map((each) => each.toLowerCase());
  for (let count = 1; ; count++) {
    const candidate = `${stem}${count > 1 ? ` (${count})` : ""}.fitted${extension}`;
    if (!names.includes(candidate.toLowerCase())) return candidate;
  }
}
