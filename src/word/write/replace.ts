// The last resort: replacing a table through insertOoxml. The whole body is compared before and after.
import type { XmlElement } from "../../ooxml/xml/element";
import type { Table } from "../../table/table";
import type { Warning } from "../../table/warning";
import { canonical, LEVER_MARKUP, WIDTH_MARKUP } from "../read/canonical";
import { Exported } from "../read/exported";
import { findAt } from "../read/find";
import type { Found } from "../read/find";
import { exportBody, optional } from "../read/queries";
import { paragraphsOf, textOf } from "../read/sight";
import { logError } from "../storage";
import { looksLike, sameFormatting } from "./difference";
import { causeOf, damaged, isDenied, PROTECTED, refused } from "./outcome";
import type { Outcome } from "./outcome";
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

const PARAGRAPH_REMOVED: Warning = {
  code: "undo-twice",
  message: "Word added an empty paragraph after the table, which was removed again, so Undo takes two steps.",
};
const PARAGRAPH_LEFT: Warning = {
  code: "paragraph-added",
  message: "Word added an empty paragraph after the table. Delete it if you don't want it.",
};

/**
 * Replaces the top-level table that `found` is, or is inside, by the first table of `replacement`, after which `found`
 * should look like `wanted`.
 */
export async function replace(found: Found, replacement: Exported, wanted: Table): Promise<Outcome> {
  const { context, reading } = found;
  const [top] = reading.path;
  const range = found.nest[0].getRange("Whole");
  // Read in the same batch as the write, so that no edit can come between them.
  const [bodyXml, rangeXml] = [context.document.body.getOoxml(), range.getOoxml()];
  range.insertOoxml(replacement.tableAlone(), "Replace");
  let failure: unknown;
  await context.sync().catch((error) => logError((failure = error)));
  if (isDenied(failure)) return PROTECTED;

  const before = await optional(async () => new Exported(bodyXml.value));
  const after = await exportBody(context);
  const unchanged = (body?: Exported): boolean => !!before && !!body && canonical(body.body) === canonical(before.body);
  if (failure && (!before || !after || unchanged(after))) {
    return refused(`Word would neither take the widths nor replace the table: ${causeOf(failure)}`);
  }
  if (!before || !after) return damaged("Word replaced the table, but did not hand it over to be checked.");

  const takeBack = async (cause: string): Promise<Outcome> =>
    unchanged(after) || ((await undoOnce(context)) && unchanged(await exportBody(context)))
      ? refused(cause)
      : damaged(cause);
  const latest = new Exported(rangeXml.value);
  if (canonical(latest.tables[0], WIDTH_MARKUP) !== canonical(found.range.tables[0], WIDTH_MARKUP)) {
    return putBackEdit(found, latest, after);
  }

  const tracked = after.body.count("del") > before.body.count("del");
  if (tracked)
    return (await findInserted(found, after, wanted)) ?? takeBack("Word did not insert the table as it was given.");

  const ignored = [...WIDTH_MARKUP, ...(sameFormatting(reading.table!, wanted) ? [] : LEVER_MARKUP)];
  const expected = canonical(before.body, ignored);
  const isIntact = ({ body }: Exported, except?: XmlElement): boolean => canonical(body, ignored, except) === expected;
  const stray = isIntact(after) ? undefined : emptyParagraphAfter(after.tables[top]);
  if (!isIntact(after, stray))
    return takeBack(`Word changed more than the widths when it replaced the table${lossesIn(before, after)}.`);

  let result = await findAt(context, reading.path, after);
  if (!result || !looksLike(result, wanted))
    return takeBack("Word did not take the widths, even in a new copy of the table.");
  if (!stray) return { status: "applied", found: result, replaced: true, warnings: [] };

  const tidied = await optional(async () => {
    result!.nest[0].getParagraphAfter().delete();
    await context.sync();
    return exportBody(context);
  });
  const removed = tidied !== undefined && isIntact(tidied);
  if (removed) result = (await findAt(context, reading.path, tidied)) ?? result;
  return { status: "applied", found: result, replaced: true, warnings: [removed ? PARAGRAPH_REMOVED : PARAGRAPH_LEFT] };
}

/** The table was edited in the instant before it was replaced, and `latest` has that edit. */
async function putBackEdit({ context, reading }: Found, latest: Exported, body: Exported): Promise<Outcome> {
  const restored = await optional(async () => {
    if (!(await undoOnce(context))) {
      const replaced = await findAt(context, reading.path, body);
      replaced?.nest[0].getRange("Whole").insertOoxml(latest.tableAlone(), "Replace");
      await context.sync();
    }
    return (await exportBody(context))?.wordings.includes(latest.wordings[0]);
  });
  return restored
    ? { status: "stale" }
    : damaged("The table was edited while it was being replaced, and the edit was lost.");
}

/** Under Track Changes the old table stays, marked as deleted, and the new one stands before, after or within it. */
async function findInserted({ context, reading }: Found, body: Exported, wanted: Table): Promise<Outcome | undefined> {
  const [top, ...inner] = reading.path;
  const textIn = ({ rows }: Table): string =>
    JSON.stringify(
      rows.flatMap(({ absent, cells }) =>
        absent ? [] : cells.map((cell) => paragraphsOf(cell).map(({ inlines }) => textOf(inlines))),
      ),
    );
  for (const index of [top, top + 1]) {
    const found = await findAt(context, [index, ...inner], body);
    if (found && looksLike(found, wanted) && textIn(found.reading.table!) === textIn(wanted)) {
      return { status: "applied", found, replaced: true, warnings: [] };
    }
  }
  return undefined;
}

function emptyParagraphAfter(table: XmlElement | undefined): XmlElement | undefined {
  const next = table?.parent?.children("p").find(({ start }) => start >= table.end);
  return next && !next.count("r") && !next.count("sectPr") ? next : undefined;
}

function lossesIn(before: Exported, after: Exported): string {
  const lost = Object.entries(LOSSES).flatMap(([name, noun]) =>
    after.body.count(name) < before.body.count(name) ? noun : [],
  );
  return lost.length ? `: it dropped ${lost.join(" and ")}` : "";
}
