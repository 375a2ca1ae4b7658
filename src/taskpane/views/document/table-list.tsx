// The list of tables. It may have hundreds of entries, so it is one Tab stop, and only the rows in view are drawn.
import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Entry } from "../../model/entries";
import { useSay } from "../context";
import { useSize } from "../hooks";
import { Icon } from "../icon";
import { outcomeMessages, tableNumber } from "../wording";

/** The style sheet gives each row this height. */
const ROW_PX = 48;
const SPARE_ROWS = 4;

interface Props {
  entries: Entry[];
  /** The id of the table on show. */
  shown?: string;
  /** The figures are those of earlier options. */
  stale: boolean;
  onTick(entry: Entry): void;
  onOpen(entry: Entry): void;
}

export function TableList({ entries, shown, stale, onTick, onOpen }: Props): VNode {
  const say = useSay();
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const rowsInView = Math.ceil(useSize(list).height / ROW_PX);
  const [topRow, setTopRow] = useState(0);
  // By a table's id, so that the focus stays with it when the entries are sorted, joined or split.
  const [focused, setFocused] = useState(shown);
  const active = Math.max(
    0,
    entries.findIndex(({ ids }) => ids.includes(focused!)),
  );
  const largest = Math.max(1, ...entries.map(({ saves }) => saves));

  function reveal(index: number): void {
    const { scrollTop, clientHeight } = list.current!;
    list.current!.scrollTop = Math.min(index * ROW_PX, Math.max(scrollTop, (index + 1) * ROW_PX - clientHeight));
  }
  useLayoutEffect(() => reveal(active), []);

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.max(1, rowsInView - 1);
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity };
    const step = steps[event.key as keyof typeof steps];
    if (event.key === " ") onTick(entries[active]);
    else if (event.key === "Enter") onOpen(entries[active]);
    else if (step) {
      const next = Math.max(0, Math.min(entries.length - 1, active + step));
      setFocused(entries[next].ids[0]);
      reveal(next);
    } else return;
    event.preventDefault();
  }

  function row(entry: Entry, index: number): VNode | null {
    if (index !== active && (index < topRow - SPARE_ROWS || index > topRow + rowsInView + SPARE_ROWS)) return null;
    function onClick({ target }: MouseEvent): void {
      setFocused(entry.ids[0]);
      ((target as Element).closest(".tick") ? onTick : onOpen)(entry);
    }
    return (
      <div
        key={entry.ids[0]}
        id={`${id}-${index}`}
        class={`entry ${index === active ? "active" : ""} ${entry.paths[0].length > 1 ? "nested" : ""}`}
        style={{ top: `${index * ROW_PX}px` }}
        role="option"
        aria-checked={entry.ticked}
        aria-current={entry.ids.includes(shown!) || undefined}
        aria-posinset={index + 1}
        aria-setsize={entries.length}
        onClick={onClick}
      >
        <Row entry={entry} share={entry.saves / largest} />
      </div>
    );
  }

  return (
    <div
      ref={list}
      class={`table-list ${stale ? "stale" : ""}`}
      role="listbox"
      tabIndex={0}
      aria-label={say("pane/list")}
      aria-multiselectable
      aria-activedescendant={`${id}-${active}`}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / ROW_PX))}
    >
      <div role="presentation" style={{ height: `${entries.length * ROW_PX}px` }}>
        {entries.map(row)}
      </div>
    </div>
  );
}

/** `share` is its saving over the largest. */
function Row({ entry, share }: { entry: Entry; share: number }): VNode {
  const say = useSay();
  const { paths, title, page, saves, fitted, worse, trouble, plans } = entry;
  const name = say("pane/entry", { number: tableNumber(paths[0]), count: paths.length, page });
  const problem = trouble ? outcomeMessages(trouble)[0] : entry.problem;
  const tone = problem ? "error" : worse || saves < 0 ? "warning" : fitted ? "success" : undefined;
  const remark = problem ?? worse;
  const changes = !problem && plans.some(({ changed }) => changed);
  return (
    <>
      <span class="tick">
        <Icon name="tick" />
      </span>
      <span class="words" title={remark && say(remark)}>
        <span class="excerpt">{title || name}</span>
        <span class="hint excerpt">{[title && name, remark && say(remark)].filter(Boolean).join(" · ")}</span>
      </span>
      <span class={`saving figure ${tone ?? ""}`}>
        <span>
          {tone && <Icon name={tone} />}
          {fitted && <span class="for-screen-readers">{say("pane/fitted")}</span>}
          {!changes ? "–" : saves === 0 ? say.format.length(0) : say("pane/height-change", { by: -saves })}
        </span>
        {changes && saves > 0 && <span class="bar" style={{ width: `${Math.max(4, 100 * share)}%` }} />}
      </span>
    </>
  );
}
