import type { Settings, StoredSettings } from "../../document/settings";
import type { Snapshot } from "../../document/table-document";
import type { Method } from "../../fit/plan";
import type { Table } from "../../table/table";
import { noChoices, parseChoices, type Choices, type LayoutName, type Parsed } from "./choices";
import { tableId } from "./history";
import type { Preview } from "./preview";

/** The table on show, and the options that apply to it. It keeps the preview in step with both. */
export class Selection {
  /** Undefined until the document has been read, and null outside a table. */
  snapshot?: Snapshot | null;
  settings: Settings;
  choices = noChoices(0);
  parsed: Parsed = { options: {}, errors: new Map() };
  readonly #stored: StoredSettings;
  readonly #preview: Preview;
  readonly #choicesByTable = new Map<string, Choices>();

  constructor(stored: StoredSettings, preview: Preview) {
    this.#stored = stored;
    this.#preview = preview;
    this.settings = stored.read();
  }

  get table(): Table | undefined {
    return this.snapshot?.reading.table;
  }

  /** The exact layout is the shortest that the rules allow, so it stands unless the user asks for another. */
  get layout(): LayoutName {
    return this.choices.layout ?? this.settings.method;
  }

  /** For fits that have no preview of their own. */
  get method(): Method {
    return this.layout === "present" ? this.settings.method : this.layout;
  }

  /** The same table, edited or not. */
  isOn(snapshot: Snapshot | null): boolean {
    return snapshot && this.snapshot ? tableId(snapshot) === tableId(this.snapshot) : snapshot === this.snapshot;
  }

  shows(snapshot: Snapshot | null): boolean {
    return this.isOn(snapshot) && snapshot?.fingerprint === this.snapshot?.fingerprint;
  }

  show(snapshot: Snapshot | null): void {
    const earlier = this.choices;
    // The same table object goes on standing for the same table, so nothing is measured again.
    this.snapshot = snapshot && this.shows(snapshot) ? { ...snapshot, reading: this.snapshot!.reading } : snapshot;
    this.choices = snapshot ? this.#choicesFor(snapshot) : noChoices(0);
    if (this.choices !== earlier || !this.table) this.#preview.clear();
    this.update();
  }

  save(changes: Partial<Settings>): void {
    this.#stored.update(changes);
  }

  /** Takes up whatever has changed in the choices or the settings. */
  update(): void {
    this.settings = this.#stored.read();
    this.parsed = parseChoices(this.choices, this.settings, this.snapshot?.unavailable ?? {});
    if (!this.table) return;
    const { options } = this.parsed;
    this.#preview.want({ table: this.table, options, colTol: this.settings.colTol, selected: this.layout });
  }

  /** The options of any table for a fit in one click: its own limits, and never a page goal. */
  oneClickOptions(snapshot: Snapshot): Parsed {
    return parseChoices({ ...this.#choicesFor(snapshot), goal: false }, this.settings, {});
  }

  /** Limits set for a table lapse when it gains or loses a column. */
  #choicesFor(snapshot: Snapshot): Choices {
    const columns = snapshot.reading.table?.grid.length ?? 0;
    let choices = this.#choicesByTable.get(tableId(snapshot));
    if (choices?.columns.length !== columns)
      this.#choicesByTable.set(tableId(snapshot), (choices = noChoices(columns)));
    return choices;
  }
}
