import type { TableFeatures } from "../../ooxml/document";
import { mayBeWeb } from "../host";
import type { LocatedTable } from "../read/find";
import { tracksChanges } from "../read/queries";

/** What replacing a table could cost, a sentence each. */
interface Risks {
  content: string[];
  undo: string[];
}

const FEATURE_RISKS: Partial<Record<keyof TableFeatures, string>> = {
  comments: "The table has comments, which Word may drop.",
  bookmarks: "The table has bookmarks, which Word may drop; cross-references to them would break.",
  notes: "The table has footnotes or endnotes, which Word may drop or renumber.",
  trackedChanges: "The table has tracked changes, which Word may drop.",
  contentControls: "The table has content controls, which may lose their links to data.",
  lists: "The table has lists, which Word may renumber.",
  drawings: "The table has pictures or shapes, which Word would insert anew and may move.",
};

export async function risksOfReplacing({ context, source, at, range }: LocatedTable): Promise<Risks> {
  const features = source.file.features([at[0]]);
  const { parent, start } = source.tables[at[0]];
  features.contentControls ||= parent?.name === "sdtContent";
  features.bookmarks ||= parent?.children().some(({ name, end }) => name === "bookmarkStart" && end === start) ?? false;
  const content = Object.entries(FEATURE_RISKS).flatMap(([name, risk]) =>
    features[name as keyof TableFeatures] ? risk : [],
  );

  if (!range.file.hasPart("styles")) content.push("Word did not hand over the table's styles, so it may lose them.");
  const tracking = await tracksChanges(context, source);
  if (tracking !== false) {
    const state = tracking ? "Track Changes is on, so" : "Word does not tell whether Track Changes is on. If it is,";
    content.unshift(`${state} the whole table will show as deleted and inserted again.`);
  }
  return { content, undo: mayBeWeb() ? ["In Word on the web, Undo may not work after a table is replaced."] : [] };
}
