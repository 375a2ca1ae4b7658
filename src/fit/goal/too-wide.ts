// A table whose words can't fit between the margins is told what would get it there. Each way is tried.
import { message, type Message } from "../../messages/message";
import type { Step } from "../../table/levers/levers";
import { unlessRefused } from "../draft/refusals";
import type { Fit, SetFitter } from "../draft/set-fitter";
import type { Task } from "../draft/task";
import { smallestFont } from "./changes";
import { withDefaults } from "./goal";
import { ladder, lowestRung } from "./ladder";
import { landscapeRoom } from "./page-variants";
import { SMALLEST_LEGIBLE } from "./remedies";

const FOR_WIDTH = withDefaults({ pages: 1, levers: ["margins", "font"], minFont: SMALLEST_LEGIBLE });

/** The fits at the least step at which the whole set comes inside. */
function leastStep(set: SetFitter): Task<Fit[] | undefined> {
  return lowestRung(ladder([set.tables], FOR_WIDTH).flat(), function* (step: Step) {
    yield;
    const fits = unlessRefused(() => set.fit(set.subjects.map(() => step)));
    return fits?.every(({ plan }) => !plan.overflow) ? fits : undefined;
  });
}

function phrasesFor(fits: readonly Fit[]): Message[] {
  const [{ margins }, size] = [fits[0].step, smallestFont(fits)];
  return [
    ...(margins ? [message("lever/side-margins", { size: margins.sides })] : []),
    ...(size ? [message("lever/font-size", { size })] : []),
  ];
}

/** Landscape, smaller margins and text, or if neither is enough, both. */
export function* waysInside(set: SetFitter): Task<Message[]> {
  const canTurn = set.subjects.every(({ table }) => landscapeRoom(table));
  const turn = (): SetFitter =>
    set.with(
      {},
      set.subjects.map((subject) => subject.altered((table) => ({ ...table, room: landscapeRoom(table)! }))),
    );
  const [upright, turned] = [yield* leastStep(set), canTurn ? yield* leastStep(turn()) : undefined];
  const ways: Message[] = [];
  const alsoTurned = turned && phrasesFor(turned);
  if (alsoTurned?.length === 0) ways.push(message("would-fit/landscape"));
  else if (alsoTurned && !upright) ways.push(message("would-fit/landscape-with", { levers: alsoTurned }));
  if (upright) ways.push(message("would-fit/with", { levers: phrasesFor(upright) }));
  return ways;
}
