// What a goal's levers change, for the report.
import type { Message } from "../../messages/message";
import { sizeChanges } from "../../table/levers/font";
import type { Pulled } from "../../table/levers/lever";
import { LEVERS, ruleOf, type Lever, type Step } from "../../table/levers/levers";
import type { Twips } from "../../units";
import type { Fit } from "../draft/set-fitter";

function pulled<Name extends Lever>(fits: readonly Fit[], lever: Name): Pulled<NonNullable<Step[Name]>>[] {
  return fits.flatMap(({ subject, plan, step }) => {
    const setting = step[lever];
    return setting ? [{ table: subject.version(plan.clean).table, setting }] : [];
  });
}

/** A sentence each. */
export function describeChanges(fits: readonly Fit[]): Message[] {
  return LEVERS.flatMap((lever) => ruleOf(lever).describe(pulled(fits, lever)));
}

/** The smallest font size that these fits set, if they set any. */
export function smallestFont(fits: readonly Fit[]): Twips | undefined {
  const sizes = sizeChanges(pulled(fits, "font")).map(({ to }) => to);
  return sizes.length > 0 ? Math.min(...sizes) : undefined;
}
