import type { TablePlan } from "../../fit/document/document-plan";
import { publicCode, type Message } from "../../messages/message";

/** Warnings that the table is, or stays, worse than the user would expect. */
const WORSE = [
  "taller",
  "more-pages",
  "words-split",
  "values-wrapped",
  "too-wide",
  "text-hidden",
  "text-outside",
  "room-narrowed",
  "borders-moved",
];

export const isWorse = (warning: Message): boolean => WORSE.includes(publicCode(warning));

export const endsWorse = ({ height, before, warnings, goal }: TablePlan): boolean =>
  height > before.height || warnings.some(isWorse) || goal?.reached === false;
