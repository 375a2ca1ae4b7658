import { message } from "../../messages/message";
import { CLEAN_KINDS } from "../../table/change";
import { FitError } from "../errors";
import { checkOptions } from "../options";
import type { DocumentOptions } from "./document-plan";

/** Refuses options that are wrong for any document. */
export function checkDocumentOptions(options: DocumentOptions): void {
  checkOptions(options);
  checkOptions({ goal: options.documentGoal });
  for (const own of options.each ?? []) checkOptions(own.options);
  const kind = options.clean?.find((each) => !CLEAN_KINDS.includes(each));
  if (kind !== undefined) throw new FitError(message("option/clean", { kind, kinds: CLEAN_KINDS }));
}
