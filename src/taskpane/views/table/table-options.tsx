// The options of one table: its width, and for each column its widths as numbers and its limits.
import type { VNode } from "preact";
import type { Settings } from "../../../document/settings";
import { sum, TWIPS_PER, type Twips } from "../../../units";
import type { ColumnChoices } from "../../model/choices";
import { useSay, useSession } from "../context";
import { Check, Group, Select, TextField } from "../controls";
import { Icon } from "../icon";
import { SavedOptions, WidthFields } from "../saved-options";

/** As fine as Word's Table Properties takes them, since these may have to be typed there. */
const DECIMALS: Record<Settings["unit"], number> = { cm: 2, mm: 1, in: 2, pt: 1 };

export function TableOptions(): VNode {
  const say = useSay();
  const { table, workspace } = useSession();
  const { width = workspace.settings.width, shortest = workspace.settings.shortest } = table.choices;
  return (
    <>
      <Columns />
      <Group title={say("pane/tab-table")}>
        <WidthFields
          width={width}
          error={table.fields.errors.get("width")}
          onChange={(width) => table.choose({ width })}
        />
        <Check
          label={say("pane/shortest")}
          hint={say("pane/shortest-hint")}
          checked={shortest}
          onChange={(shortest) => table.choose({ shortest })}
        />
      </Group>
      <SavedOptions unavailable={table.snapshot?.unavailable} />
    </>
  );
}

function Columns(): VNode {
  const say = useSay();
  const { table, workspace } = useSession();
  const { unit } = workspace.settings;
  const columns = table.preview.value?.outline.columns ?? [];
  const { before, after } = table.columnWidths;
  const figure = (length?: Twips): string =>
    length
      ? (length / TWIPS_PER[unit]).toLocaleString(say.format.locale, {
          minimumFractionDigits: DECIMALS[unit],
          maximumFractionDigits: DECIMALS[unit],
          useGrouping: false,
        })
      : "–";
  const figures = (before?: Twips, after?: Twips): VNode => (
    <span class="figure widths">{`${figure(before)} → ${figure(after)} ${unit}`}</span>
  );
  return (
    <Group title={say("pane/columns")}>
      <div>
        {columns.map(({ heading }, index) => (
          <details key={index} class="column">
            <summary>
              <Icon name="chevron" />
              <span class="excerpt">{say("pane/column", { column: index + 1, heading })}</span>
              {Object.values(table.choices.columns[index] ?? {}).some((each) => each || each === 0) && (
                <span class="dot" />
              )}
              {figures(before[index], after[index])}
            </summary>
            <Limits index={index} />
          </details>
        ))}
        <p class="total">
          {say("pane/total-width")} {figures(sum(before), sum(after))}
        </p>
      </div>
    </Group>
  );
}

function Limits({ index }: { index: number }): VNode {
  const say = useSay();
  const { table } = useSession();
  const { lock, noWrap, sameAs, ...typed }: ColumnChoices = table.choices.columns[index] ?? {};
  const set = (changes: ColumnChoices): void => table.chooseForColumn(index, changes);
  const others = table.preview.value!.outline.columns.flatMap(({ heading }, other): [string, string][] =>
    other === index ? [] : [[String(other), say("pane/column", { column: other + 1, heading })]],
  );
  return (
    <div class="limits">
      <Check
        label={typeof lock === "number" ? say("pane/locked-at", { width: lock }) : say("pane/lock-present")}
        checked={Boolean(lock)}
        onChange={(on) => set({ lock: on || undefined })}
      />
      {!lock && (
        <>
          {(["min", "max"] as const).map((key) => (
            <TextField
              key={key}
              isLength
              label={say(`pane/${key}`)}
              value={typed[key] ?? ""}
              error={table.fields.errors.get(`${key}-${index}`)}
              onChange={(text) => set({ [key]: text })}
            />
          ))}
          <Select
            label={say("pane/wrapping")}
            value={noWrap === true ? "none" : noWrap ? "header" : "any"}
            options={(["any", "none", "header"] as const).map((name) => [name, say(`pane/wrap-${name}`)])}
            onChange={(name) => set({ noWrap: ({ any: undefined, none: true, header: "body" } as const)[name] })}
          />
          <Select
            label={say("pane/same-as")}
            value={String(sameAs ?? "")}
            options={[["", say("pane/no-other")], ...others]}
            onChange={(other) => set({ sameAs: other ? Number(other) : undefined })}
          />
        </>
      )}
    </div>
  );
}
