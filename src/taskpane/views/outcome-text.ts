import { headline } from "../../fit/headline";
import { publicCode } from "../../messages/message";
import { say, speaker } from "../../messages/say";
import { count } from "./phrases";
import type { Unit } from "../../units";
import type { Batch } from "../model/batch";
import type { ActionResult } from "../model/writer";
import type { Tone } from "./controls";

/** Warnings that the table is, or stays, worse than the user would expect. The others are about how it was measured. */
const WORSE = ["taller", "more-pages", "words-split", "too-wide"];

export const RESTORED = "Previous widths restored";

/** An outcome in words, where there is no preview to go with it: in a list of tables, aloud, or from the ribbon. */
export function outcomeText(outcome: ActionResult, unit: Unit): { tone: Tone; sentence: string; notes: string[] } {
  switch (outcome.status) {
    case "fitted":
    case "unchanged": {
      const { plan, warnings } = outcome;
      const tone = warnings.some((each) => WORSE.includes(publicCode(each)))
        ? "warning"
        : plan.changed
          ? "success"
          : "info";
      return { tone, sentence: speaker(unit)(headline(plan)), notes: [...new Set(warnings.map((each) => say(each)))] };
    }
    case "restored":
      return { tone: "info", sentence: RESTORED, notes: outcome.warnings.map((each) => say(each)) };
    case "ask":
      return {
        tone: "warning",
        sentence: "Not changed yet: Word would have to replace the table",
        notes: outcome.risks,
      };
    case "held":
      return { tone: "info", sentence: outcome.reason, notes: [] };
    case "failed":
    case "damaged":
      return { tone: "error", sentence: outcome.reason, notes: [] };
  }
}

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.flatMap((part) => (part ? [/[.:…]$/.test(part) ? part : `${part}.`] : [])).join(" ");
}

export function batchText({ entries, running, cancelled, done }: Batch): string {
  if (!entries) return "Reading the tables…";
  if (entries.length === 0) return "This document has no tables.";
  if (running) return `Fitting table ${Math.min(done + 1, entries.length)} of ${entries.length}…`;
  const tally = (label: string, ...statuses: (ActionResult["status"] | undefined)[]): string[] => {
    const { length } = entries.filter(({ outcome }) => statuses.includes(outcome?.status));
    return length > 0 ? [`${length} ${label}`] : [];
  };
  const tallies = [
    ...tally("fitted", "fitted"),
    ...tally("needed no change", "unchanged"),
    ...tally("restored", "restored"),
    ...tally("waiting for your answer", "ask"),
    ...tally("left alone", "held", "failed"),
    ...tally("in need of your attention", "damaged"),
    ...tally("not reached", undefined),
  ];
  return `${cancelled ? "Cancelled. " : ""}${count(entries.length, "table")}: ${tallies.join(", ")}.`;
}

/** A plain success shows in the document. Anything else, a table left as it was included, has to be told. */
export function ribbonReport(outcome: ActionResult, unit: Unit): { attention: boolean; message: string } {
  const { tone, sentence, notes } = outcomeText(outcome, unit);
  const next = outcome.status === "ask" && "Open the Fit Table pane to go ahead, or to see the widths";
  return { attention: tone !== "success", message: sentences(sentence, ...notes, next) };
}
