import { layOut, type Pages } from "./pages";
import { Package } from "./package";
import { PROFILES, type Profile } from "./profiles";
import { Protocol } from "./protocol";
import { cellsOf, layoutOf, paragraphsIn, rowsOf, settleTables, tableAt } from "./tables";
import { Editor, element } from "./xml";

const METHOD = { batch: 93, commandCompleted: 94, openFile: 77, fileSlice: 80, closeFile: 81 };
const EVENT = { selectionChanged: 2, dialog: 10, message: 33, command: 39 };
const VISIBILITY_CHANGED = [65536, 65539];
const DIALOG_CLOSED = 12006;
const STATUS = { success: 0, failure: 5001 };

/** In milliseconds, as reported: a sync on a Mac, an export on Windows, and the slowest insertion on the web. */
const COST = { sync: 120, character: 1700 / 6_400_000, insertionOnWeb: 40_000 };

const answer = (reply) => [STATUS.success, [200, [], JSON.stringify(reply)]];

/** `table` is an index path: among the top-level tables, then among those directly inside the one before. */
export type Selection = { table: number[]; row?: number; cell?: number; whole?: boolean; inTextBox?: boolean } | null;

/** A Word with one .docx open. The real Office.js client talks to it, through `connectNode` or `connectPage`. */
export class SimulatedWord {
  readonly file: Package;
  readonly editor = new Editor();
  selection: Selection = { table: [0], row: 0, cell: 0 };

  /** Round trips, the client's own release of objects after each `Word.run` among them; and those that write. */
  syncs = 0;
  writeSyncs = 0;
  /** Exports of any kind, and those of the whole body. */
  exports = 0;
  bodyExports = 0;
  /** Sent to Word and back. */
  characters = 0;
  insertions = 0;
  /** Every member used, such as "TableCell.SetColumnWidth"; and those that this host does not have. */
  calls: string[] = [];
  unsupportedCalls: string[] = [];
  /** The last package given to insertOoxml. */
  inserted?: string;
  /** The user is typing a new comment. Any export takes the focus from it. */
  commentHasFocus = false;
  /** The documents that the add-in has opened, and how many copies of this one's file it has not released. */
  opened: Uint8Array[] = [];
  openFiles = 0;
  /** As laid out for the batch in hand, if that asks. */
  pages?: Pages;
  /** Set through the API, which overrules the profile and the file. */
  trackingSet?: boolean;
  /** The add-in has opened the pane, or tried to while it was open. */
  paneShown = false;
  dialogOpen = false;
  /** The address of every dialog opened. */
  dialogs: string[] = [];
  /** Called before each batch, so that a test can act as the user between two of them. */
  beforeSync?: () => void;

  private readonly protocol = new Protocol(this);
  private undoStack = [];
  private redoStack = [];
  private fileCopy?: Uint8Array;
  private held?: Promise<void>;
  private send?: (event: number, payload: unknown[]) => void;
  private readonly commands = [];
  private takesCommands = Promise.resolve();
  private onCommandsRegistered = () => {};

  constructor(
    source: Uint8Array | Package,
    public profile: Profile = PROFILES.windows,
  ) {
    this.file = source instanceof Package ? source : new Package(source);
    if (source !== this.file) settleTables(this.editor, this.file.body);
    this.forgetUndo();
  }

  // What the user does.

  select(selection: Selection, { silently = false } = {}) {
    this.selection = selection;
    if (!silently) this.send?.(EVENT.selectionChanged, []);
  }

  /** Adds to the end of a cell, in the format of the run before. */
  type(path: number[], row: number, cell: number, text: string) {
    this.edit((editor, body) => {
      const paragraph = paragraphsIn(cellsOf(rowsOf(tableAt(body, path))[row])[cell]).at(-1);
      const before = paragraph.children.findLast((inner) => inner.name === "w:r");
      const format = structuredClone(before?.children.filter((inner) => inner.name === "w:rPr") ?? []);
      const run = element("w:r", {}, [...format, element("w:t", { "xml:space": "preserve" }, [text])]);
      editor.assign(paragraph, "children", [...paragraph.children, run]);
    });
  }

  /** Any other change, as one step of Undo. */
  edit(change: (editor: Editor, body) => void) {
    change(this.editor, this.file.body);
    this.endUndoStep();
  }

  /** Returns false if there is nothing to undo. */
  undo() {
    this.endUndoStep();
    const step = this.undoStack.pop();
    if (step) this.redoStack.push(step());
    return Boolean(step);
  }

  redo() {
    const step = this.redoStack.pop();
    if (step) this.undoStack.push(step());
    return Boolean(step);
  }

  /** Presses a ribbon button, and settles when the add-in calls `event.completed()`. */
  async command(action: string) {
    await this.takesCommands;
    await new Promise((resolve, reject) => {
      const id = this.commands.push((status) => (status ? reject(new Error(`No action ${action}`)) : resolve(status)));
      this.send(EVENT.command, [String(id - 1), action, JSON.stringify({ source: { id: action } })]);
    });
  }

  /** Opens or closes the pane. Its page runs on, and still hears of the selection. */
  showPane(visible = true) {
    const message = JSON.stringify({ visibility: visible ? "Visible" : "Hidden" });
    this.send?.(EVENT.message, [[...VISIBILITY_CHANGED, "", message]]);
  }

  closeDialog() {
    this.dialogOpen = false;
    this.send(EVENT.dialog, [DIALOG_CLOSED, "", ""]);
  }

  /** Stalls every batch until the returned function is called. */
  hold() {
    let release;
    this.held = new Promise((resolve) => (release = resolve));
    return release;
  }

  // What can be seen.

  xml() {
    return this.file.main();
  }

  docx() {
    return this.file.docx();
  }

  /** A table's grid, in twips. */
  widths(path: number[]) {
    return layoutOf(tableAt(this.file.body, path)).grid;
  }

  get undoSteps() {
    return this.undoStack.length;
  }

  /** How long the add-in would have waited for Word so far, in milliseconds. The simulation itself never waits. */
  get waited() {
    const insertions = this.profile.platform === "Web" ? this.insertions : 0;
    return this.syncs * COST.sync + this.characters * COST.character + insertions * COST.insertionOnWeb;
  }

  get tracksChanges() {
    return (
      this.trackingSet ??
      this.profile.trackChanges ??
      /<w:trackRevisions(?! w:val="(0|false)")/.test(this.file.settings)
    );
  }

  get isProtected() {
    return this.profile.protected ?? /<w:documentProtection [^>]*w:enforcement="(1|true)"/.test(this.file.settings);
  }

  // For the rest of the simulation.

  askToShowPane() {
    if (this.profile.ignoresShowPane) return;
    this.paneShown = true;
    this.showPane();
  }

  endUndoStep() {
    const step = this.editor.commit();
    if (!step) return;
    this.undoStack.push(step);
    this.redoStack = [];
  }

  forgetUndo() {
    this.editor.commit();
    this.undoStack = [];
  }

  /** `send` raises an event in the client. A client that is `starting` has yet to register for commands. */
  attach(send, { starting = true } = {}) {
    this.send = send;
    if (starting) this.takesCommands = new Promise((resolve) => (this.onCommandsRegistered = resolve));
  }

  /** Answers a call of `window.external`. */
  async receive({ call, id, parameters }) {
    if (call === "Listening" && id === EVENT.command) this.onCommandsRegistered();
    if (call === "RegisterEvent" && id === EVENT.dialog) {
      if (this.profile.failing?.includes("Dialog")) return [STATUS.failure];
      this.dialogs.push(JSON.parse(parameters).url);
      this.dialogOpen = true;
    }
    if (call === "UnregisterEvent" && id === EVENT.dialog) this.dialogOpen = false;
    if (call !== "Execute") return [STATUS.success];
    if (id === METHOD.commandCompleted) this.commands[parameters[0]](parameters[1]);
    if (id !== METHOD.batch) return this.handOverFile(id, parameters);

    const request = JSON.parse(parameters[0][4]);
    // The client also asks for services of its own, such as feature flags. They get empty answers.
    const isOwn = Object.values(request.ObjectPaths).some(
      (path) => path.ObjectPathType === 2 && !/(AppRuntimeService|\.Application)$/.test(path.Name),
    );
    if (isOwn) return answer({ Results: request.Actions.map(({ Id }) => ({ ActionId: Id, Value: {} })) });
    await this.held;
    this.beforeSync?.();
    if (Object.values(request.ObjectPaths).some(({ Name }) => Name === "Pages")) this.pages = await layOut(this);
    const reply = answer(this.protocol.run(request));
    this.characters += parameters[0][4].length + reply[1][2].length;
    return reply;
  }

  /** `getFileAsync`, and the calls on the file that it gives. */
  private handOverFile(id, parameters) {
    if (id === METHOD.openFile) {
      if (this.profile.failing?.includes("File")) return [STATUS.failure];
      this.fileCopy = this.docx();
      return [STATUS.success, ++this.openFiles, this.fileCopy.length];
    }
    if (id === METHOD.fileSlice) {
      const slice = [...this.fileCopy.subarray(parameters[1], parameters[1] + parameters[2])];
      return [STATUS.success, slice, slice.length];
    }
    if (id === METHOD.closeFile) this.openFiles--;
    return [STATUS.success];
  }
}
