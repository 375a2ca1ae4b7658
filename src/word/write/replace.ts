// The last resort: replacing a table through insertOoxml. The whole body is compared before and after.
import { message, type Message } from "../../messages/message";
import type { XmlElement } from "../../ooxml/xml/element";
import type { Table, TablePath } from "../../table/table";
import { canonical, sameBody, WIDTH_MARKUP } from "../read/canonical";
import { Exported } from "../read/exported";
import { findAgain, findAt } from "../read/find";
import type { LocatedTable } from "../read/find";
import { exportBody, optional } from "../read/queries";
import { paragraphsOf, sightInBody, textOf } from "../read/exported-table";
import { logError } from "../storage";
import { changingMarkup, looksLike } from "./difference";
import { causeOf, damaged, isDenied, PROTECTED, refused, RESTATED } from "./route-result";
import type { RouteResult } from "./route-result";
import { undoOnce } from "./undo";

const LOSSES = {
  commentReference: "comments",
  bookmarkStart: "bookmarks",
  footnoteReference: "footnotes",
  endnoteReference: "endnotes",
  sdt: "content controls",
  drawing: "pictures",
  tblPrChange: "tracked changes",
};

const WIDTHS_IGNORED = "Word did not take the widths, even in a new copy of the table.";

const PARAGRAPH_REMOVED: Message = message("undo-twice");
const PARAGRAPH_LEFT: Message = message("paragraph-added");

/** The body on either side of a replacement, and the table that was replaced. */
interface Replaced {
  found: LocatedTable;
  before: Exported;
  after: Exported;
  old: Exported;
}

/**
 * Replaces the top-level table that `found` is, or is inside, by the first table of `replacement`, after which `found`
 * should look like `wanted`.
 */
export async function replace(found: LocatedTable, replacement: Exported, wanted: Table): Promise<RouteResult> {
  const { context } = found;
  const range = found.nest[0].getRange("Whole");
  // Read in the same batch as the write, so that no edit can come between them.
  const [bodyXml, rangeXml] = [context.document.body.getOoxml(), range.getOoxml()];
  range.insertOoxml(replacement.tableAlone(), "Replace");
  const resultXml = context.document.body.getOoxml();
  let failure: unknown;
  await context.sync().catch((error) => logError((failure = error)));
  if (isDenied(failure)) return PROTECTED;

  const before = await optional(async () => new Exported(bodyXml.value));
  const after = failure ? await exportBody(context) : new Exported(resultXml.value);
  if (!before || (failure && after && isSame(before, after))) {
    return refused(`Word would neither take the widths nor replace the table: ${causeOf(failure)}`);
  }
  if (!after) throw failure;
  return check({ found, before, after, old: new Exported(rangeXml.value) }, wanted);
}

async function check(replaced: Replaced, wanted: Table): Promise<RouteResult> {
  const { found, before, after, old } = replaced;
  const { context, reading } = found;
  const fail = async (cause: string, reinsert = false): Promise<RouteResult> =>
    (await takeBack(replaced, reinsert)) ? refused(cause) : damaged(cause);

  if (canonical(old.tables[0]) !== canonical(found.range.tables[0])) {
    if (await takeBack(replaced, true)) return { status: "stale" };
    return damaged("The table was edited while it was being replaced, and that edit may be lost.");
  }
  if (after.body.count("del") > before.body.count("del")) {
    const inserted = await findInserted(found, after, wanted);
    if (inserted) return inserted;
    const unchanged = await findInserted(found, after, reading.table!);
    return fail(unchanged ? WIDTHS_IGNORED : "Word did not insert the table as it was given.");
  }

  const ignored = changingMarkup(reading.table!, wanted);
  const isIntact = (now: Exported, except?: XmlElement): boolean =>
    sameBody(before.body, now.body, ignored, except) && now.annotations === before.annotations;
  const intact = isIntact(after);
  const stray = intact ? undefined : emptyParagraphAfter(after.tables[reading.path[0]]);
  if (!intact && !(stray && isIntact(after, stray)))
    return fail(`When it replaced the table, Word ${lossIn(before, after)}.`);

  const result = await findIfLike(found, after, reading.path, wanted);
  const kept = !result && intact && sightInBody(after, reading.path);
  if (kept && looksLike(kept, reading.table!)) {
    return refused(isSame(before, after) ? WIDTHS_IGNORED : `${WIDTHS_IGNORED} ${RESTATED}`);
  }
  if (!result) return fail(WIDTHS_IGNORED, intact);
  if (!stray) return { status: "applied", found: result, replaced: true, warnings: [] };

  const tidied = await optional(async () => {
    const paragraph = result.nest[0].getParagraphAfter().load("text");
    await context.sync();
    if (paragraph.text) return undefined;
    paragraph.delete();
    await context.sync();
    const body = await exportBody(context);
    return body && isIntact(body) ? findAt(context, reading.path, body) : undefined;
  });
  return {
    status: "applied",
    found: tidied ?? result,
    replaced: true,
    warnings: [tidied ? PARAGRAPH_REMOVED : PARAGRAPH_LEFT],
  };
}

/** Returns whether the body is as it was. Inserting the old table again is no help where insertion loses things. */
async function takeBack(
  { found: { context, reading }, before, after, old }: Replaced,
  reinsert: boolean,
): Promise<boolean> {
  if (isSame(before, after)) return true;
  // Either way would cost the user an edit made since.
  const present = await exportBody(context);
  if (!present || !isSame(present, after)) return false;
  if (!(await undoOnce(context))) {
    if (!reinsert) return false;
    await optional(async () => {
      const inserted = await findAt(context, reading.path, after);
      inserted?.nest[0].getRange("Whole").insertOoxml(old.tableAlone(), "Replace");
      await context.sync();
    });
  }
  const now = await exportBody(context);
  return now !== undefined && isSame(before, now);
}

function isSame(one: Exported, other: Exported): boolean {
  return sameBody(one.body, other.body) && one.annotations === other.annotations;
}

/** The new table, if it looked as wanted in `body`. It may have been edited since. */
async function findIfLike(
  { context }: LocatedTable,
  body: Exported,
  path: TablePath,
  wanted: Table,
): Promise<LocatedTable | undefined> {
  const sight = sightInBody(body, path);
  if (!sight || !looksLike(sight, wanted)) return undefined;
  return (await findAt(context, path, body)) ?? findAgain(context, { ...sight, body });
}

/** Under Track Changes the old table stays, marked as deleted, and the new one stands before, after or within it. */
async function findInserted(old: LocatedTable, body: Exported, wanted: Table): Promise<RouteResult | undefined> {
  const [top, ...inner] = old.reading.path;
  const visibleText = ({ rows }: Table): string =>
    JSON.stringify(
      rows.flatMap(({ absent, cells }) =>
        absent ? [] : cells.map((cell) => paragraphsOf(cell).map(({ inlines }) => textOf(inlines))),
      ),
    );
  for (const index of [top, top + 1]) {
    const found = await findIfLike(old, body, [index, ...inner], wanted);
    if (found && visibleText(found.reading.table!) === visibleText(wanted)) {
      return { status: "applied", found, replaced: true, warnings: [] };
    }
  }
  return undefined;
}

function emptyParagraphAfter(table: XmlElement | undefined): XmlElement | undefined {
  const next = table?.parent?.children("p").find(({ start }) => start >= table.end);
  return next && !next.count("r") && !next.count("sectPr") ? next : undefined;
}

function lossIn(before: Exported, after: Exported): string {
  const lost = Object.entries(LOSSES).flatMap(([name, noun]) =>
    after.body.count(name) < before.body.count(name) ? noun : [],
  );
  if (lost.length) return `dropped ${lost.join(" and ")}`;
  if (after.annotations !== before.annotations) return "changed the text of comments or notes";
  const renumbered = sameBody(before.body, after.body, [...WIDTH_MARKUP, "numId"]);
  return renumbered ? "renumbered a list" : "changed more than the widths";
}
