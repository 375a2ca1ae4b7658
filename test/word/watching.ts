// Follows the cursor as the pane does, and tells what each thing that the user does costs.

/** Longer than the add-in waits for the cursor to rest. */
const REST_MS = 260;

const COUNTS = ["syncs", "exports", "bodyExports", "characters", "waited"] as const;
export type Cost = Record<(typeof COUNTS)[number], number>;

export async function costOf(word, action): Promise<Cost> {
  await delivered();
  const before = COUNTS.map((name) => word[name]);
  await action();
  await delivered();
  return Object.fromEntries(COUNTS.map((name, index) => [name, word[name] - before[index]])) as Cost;
}

/** Settles once the add-in has done all that it does about the cursor. */
export async function rest(document) {
  await delivered();
  await new Promise((resolve) => setTimeout(resolve, REST_MS));
  await document.runs.queue;
}

/** Lets events and the client's own messages arrive. */
async function delivered() {
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve));
}

/** Types as a user does: Word reports a new selection at each key. */
export function typeAtCursor(word, text) {
  word.type(word.selection.table, 0, 0, text);
  word.select(word.selection);
}
