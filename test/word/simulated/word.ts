import { Package } from "./package";
import { PROFILES, type Profile } from "./profiles";
import { Protocol } from "./protocol";
import { cellsOf, layoutOf, paragraphsIn, rowsOf, settleTables, tableAt } from "./tables";
import { Editor, element } from "./xml";

const METHOD = { batch: 93, commandCompleted: 94 };
const EVENT = { selectionChanged: 2, dialog: 10, message: 33, command: 39 };
const VISIBILITY_CHANGED = [65536, 65539];
const DIALOG_CLOSED = 12006;
const STATUS = { success: 0, failure: 5001 };

const answer = (reply) => [STATUS.success, [200, [], JSON.stringify(reply)]];

/** `table` is an index path: among the top-level tables, then among those directly inside the one before. */
export type Selection = { table: number[]; row?: number; cell?: number; whole?: boolean; inTextBox?: boolean } | null;

/** A Word with one .docx open. The real Office.js client talks to it, through `connectNode` or `connectPage`. */
export class SimulatedWord {
  readonly file: Package;
  readonly editor = new Editor();
  selection: Selection = { table: [0], row: 0, cell: 0 };

  /** Batches received, leaving out the client's own release of references; and those among them that write. */
  syncs = 0;
  writeSyncs = 0;
  bodyExports = 0;
  /** Every member used, such as "TableCell.SetColumnWidth"; and those that this host does not have. */
  calls: string[] = [];
  unsupportedCalls: string[] = [];
  /** The last package given to insertOoxml. */
  inserted?: string;
  /** The add-in has opened the pane, or tried to while it was open. */
  paneShown = false;
  dialogOpen = false;
  /** The address of every dialog opened. */
  dialogs: string[] = [];
  /** Called before each batch, so that a test can act as the user between two of them. */
  beforeSync?: () => void;

  private readonly protocol = new Protocol(this);
  private undoStack = [];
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
    const step = this.undoStack.pop();
    step?.();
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

  get tracksChanges() {
    return this.profile.trackChanges ?? /<w:trackRevisions(?! w:val="(0|false)")/.test(this.file.settings);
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
    if (step) this.undoStack.push(step);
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
    if (id !== METHOD.batch) return [STATUS.success];

    const request = JSON.parse(parameters[0][4]);
    // The client also asks for services of its own, such as feature flags. They get empty answers.
    const isOwn = Object.values(request.ObjectPaths).some(
      (path) => path.ObjectPathType === 2 && !path.Name.endsWith("AppRuntimeService"),
    );
    if (isOwn) return answer({ Results: request.Actions.map(({ Id }) => ({ ActionId: Id, Value: {} })) });
    await this.held;
    this.beforeSync?.();
    return answer(this.protocol.run(request));
  }
}
