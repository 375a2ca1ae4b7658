// Word gives tables no ids, and their places change when others are added or removed. So each top-level table that has
// been read is remembered by its last place and its text, and is recognised by them when it is next seen.
import type { Likeness, Surroundings } from "../export/protocol";

/** A top-level table's index, and how many the document had then. */
export interface Place {
  index: number;
  count: number;
}

export interface KnownTable extends Place {
  readonly id: number;
  likeness: Likeness;
  surroundings?: Surroundings;
}

type Test = (known: KnownTable, likeness: Likeness, place: Place) => boolean;

/** Tables were added or removed above it, below it, or both. */
const couldBeAt: Test = (known, _, { index, count }) => {
  const furthest = known.index + count - known.count;
  return index >= Math.min(known.index, furthest) && index <= Math.max(known.index, furthest);
};
const sameText: Test = (known, { wording }) => known.likeness.wording === wording;
const sameGrid: Test = (known, { grid }) => known.likeness.grid === grid;
const sameCount: Test = (known, _, { count }) => known.count === count;
const similarText: Test = ({ likeness }, { cells }) => {
  const earlier = new Set(likeness.cells);
  return 2 * cells.filter((cell) => earlier.has(cell)).length >= Math.min(cells.length, likeness.cells.length);
};

/** Ways to recognise a table, surest first. Each is a list of tests that must all pass. */
const UNEDITED = [
  [couldBeAt, sameText, sameGrid],
  [couldBeAt, sameText],
];
/** Only a view of all the tables tells one that was moved from its twin. */
const MOVED = [[sameText]];
const EDITED = [
  [couldBeAt, sameGrid, similarText],
  [couldBeAt, sameCount, similarText],
  [couldBeAt, sameCount, sameGrid],
];

export class KnownTables {
  private readonly tables: KnownTable[] = [];
  /** Those that the last view of all the tables lacked. Undo may bring them back. */
  private gone = new Set<KnownTable>();

  /** The table that was seen at this place, if it is one that is known. */
  recognise(likeness: Likeness, place: Place): KnownTable | undefined {
    const unedited = this.find(UNEDITED, this.tables, likeness, place);
    // With the text of a table that is known elsewhere, it is that one or its twin, and no edit of another.
    if (unedited || this.tables.some((known) => sameText(known, likeness, place))) return unedited;
    const present = this.tables.filter((known) => !this.gone.has(known));
    return this.find(EDITED, present, likeness, place);
  }

  /** Remembers a table that was seen, as `known` or as a new one. A new one borrows its neighbour's section. */
  remember(likeness: Likeness, place: Place, known = this.recognise(likeness, place)): KnownTable {
    if (!known) {
      const neighbour = this.nearest(place)?.surroundings;
      const surroundings = neighbour && { ...neighbour, room: {}, neighbours: {}, labels: [], sharesList: true };
      this.tables.push((known = { id: this.tables.length, ...place, likeness, surroundings }));
    }
    this.gone.delete(known);
    return Object.assign(known, place, { likeness });
  }

  /** Remembers all of a document's tables, in order. */
  rememberAll(seen: { likeness: Likeness; surroundings: Surroundings }[]): KnownTable[] {
    const count = seen.length;
    const unclaimed = new Set([...this.tables].sort((a, b) => a.index - b.index));
    const claimed: (KnownTable | undefined)[] = [];
    for (const tests of [...UNEDITED, ...MOVED, ...EDITED]) {
      seen.forEach(({ likeness }, index) => {
        claimed[index] ??= this.find([tests], [...unclaimed], likeness, { index, count });
        unclaimed.delete(claimed[index]!);
      });
    }
    this.gone = unclaimed;
    return seen.map(({ likeness, surroundings }, index) => {
      const known = claimed[index] ?? { id: this.tables.length, index, count, likeness };
      if (!claimed[index]) this.tables.push(known);
      return Object.assign(known, { index, count, likeness, surroundings });
    });
  }

  isGone(known: KnownTable): boolean {
    return this.gone.has(known);
  }

  /** The best guess at the table in a place, before it has been read. */
  nearest({ index }: Place): KnownTable | undefined {
    const distance = (known: KnownTable): number => (this.gone.has(known) ? Infinity : Math.abs(known.index - index));
    return this.tables.reduce<KnownTable | undefined>(
      (best, known) => (best && distance(best) <= distance(known) ? best : known),
      undefined,
    );
  }

  /** We have added a table just before `place`. */
  makeRoom({ index, count }: Place): void {
    for (const known of this.tables.filter((each) => each.count === count)) {
      known.count++;
      if (known.index >= index) known.index++;
    }
  }

  private find(ways: Test[][], among: KnownTable[], likeness: Likeness, place: Place): KnownTable | undefined {
    for (const tests of ways) {
      const found = among.find((known) => tests.every((test) => test(known, likeness, place)));
      if (found) return found;
    }
    return undefined;
  }
}
