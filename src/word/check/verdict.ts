// What the check's results mean for the user. Traits alone don't count against a Word: the add-in works around them.
import { message, type Message } from "../../messages/message";
import type { FitKind, FitOutcome, Kind, Report } from "./report";
import { HEIGHT_MARGIN } from "./trials/heights";

export interface Verdict {
  /** Every table was fitted and restored, and no predicted height was found wrong. */
  passed: boolean;
  verdict: Message;
  findings: Message[];
}

export function judge(report: Report): Verdict {
  const { traits, fits, routes, heights, errors } = report;
  if (traits.protected) return { passed: false, verdict: message("check/protected"), findings: [] };

  const fitsThat = (wanted: FitOutcome["outcome"]): FitKind[] =>
    (Object.keys(fits) as FitKind[]).filter((kind) => fits[kind]!.outcome === wanted);
  const byRoute = (Object.keys(routes) as Kind[]).filter((kind) => Object.values(routes[kind]!).includes("damaged"));
  const kinds = {
    damaged: [...new Set([...fitsThat("damaged"), ...byRoute])],
    refused: fitsThat("refused"),
    unrestored: fitsThat("unrestored"),
    fitted: fitsThat("fitted"),
  };
  const findings = (["damaged", "refused", "unrestored", "fitted"] as const)
    .filter((outcome) => kinds[outcome].length)
    .map((outcome): Message => message(`check/${outcome}`, { kinds: kinds[outcome].map(nameOf) }));

  const wrong = Object.values(heights).flatMap(({ right, taller }) => (right ? [] : taller));
  const [most, least] = [Math.max(0, ...wrong), Math.min(0, ...wrong)];
  if (most) findings.push(message("check/taller", { share: most }));
  if (least) findings.push(message("check/shorter", { share: -least }));
  if (!Object.keys(heights).length) findings.push(message("check/heights-untested"));
  else if (!wrong.length) findings.push(message("check/heights-right", { share: HEIGHT_MARGIN }));

  const conclude = (code: `check/${"unsafe" | "unfinished" | "limited" | "passed"}`): Verdict => ({
    passed: code === "check/passed",
    verdict: message(code),
    findings,
  });
  if (kinds.damaged.length) return conclude("check/unsafe");
  if (Object.keys(errors).length) return conclude("check/unfinished");
  return conclude(kinds.refused.length + kinds.unrestored.length + wrong.length ? "check/limited" : "check/passed");
}

const nameOf = (kind: FitKind): Message => message(`check-kind/${kind}`);
