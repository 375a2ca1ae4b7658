// Asks each document for one page fewer. LibreOffice judges those to which it gives the length that is predicted.
import { bundled } from "../bundled";
import { corpusFiles } from "../corpus";
import type { Section } from "../figure";
import { withJudge } from "../libreoffice/judge";

export const needs = ["shared", "LibreOffice"];

export const run: Section = () =>
  withJudge(async (judge) => {
    const { fitDocx, measureDocx } = bundled<typeof import("../../src")>("src/index.ts");
    // A document that LibreOffice can't open has no pages.
    const judged = async (bytes: Uint8Array): Promise<number> =>
      (await judge.open(bytes).catch(() => ({ pages: NaN }))).pages;

    const attempts = [];
    for (const { name, bytes } of corpusFiles("documents")) {
      const { pages } = await measureDocx(bytes);
      if (pages === 1) continue;
      const result = await fitDocx(bytes, { documentPages: pages - 1 });
      const { reached, changes } = result.goal!;
      const drawn = (await judged(bytes)) === pages ? await judged(result.bytes) : undefined;
      const unsure = result.totals.pagesSure ? "" : ", said to be unsure";
      const line = `${name}: ${pages} → ${result.totals.after.pages} pages${unsure}; LibreOffice draws ${drawn}`;
      attempts.push({ reached, byWidths: changes.length === 0, drawn, asked: pages - 1, line });
    }

    const claimed = attempts.filter(({ reached }) => reached);
    const checked = claimed.filter(({ drawn }) => drawn !== undefined);
    const falseClaims = checked.filter(({ drawn, asked }) => !(drawn! <= asked));
    return [
      {
        name: "Documents of several pages that are said to reach one fewer",
        value: `${claimed.length} of ${attempts.length}, ${claimed.filter(({ byWidths }) => byWidths).length} by widths alone`,
      },
      {
        name: "Documents that LibreOffice can judge",
        value: `${attempts.filter(({ drawn }) => drawn !== undefined).length}, with ${checked.length} claims`,
        target: { text: "some claims", met: checked.length > 0 },
      },
      {
        name: "False claims",
        value: `${falseClaims.length}`,
        target: { text: "none", met: falseClaims.length === 0 },
        notes: falseClaims.map(({ line }) => line),
      },
    ];
  });
