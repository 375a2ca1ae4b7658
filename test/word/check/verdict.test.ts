import { say } from "../../../src/messages/say";
import { docx, LETTER } from "../../support/docx";
import { silenceLog } from "../fitting";
import { PROFILES } from "../simulated";
import { below } from "../simulated/xml";
import { check, heightOf, probe, wordWith } from "./checking";

silenceLog();

const sentences = ({ verdict, findings }) => [verdict, ...findings].map((each) => say(each));

test("in a Word that does all it should, every route works, and the verdict says so", async () => {
  const word = wordWith(PROFILES.windows);
  const progress = [];
  const result = await check(word, { onProgress: (done, total) => progress.push(done / total) });
  expect(result.passed).toBe(true);
  expect(sentences(result)).toEqual([
    "Fit Table works in this Word.",
    "Fitted and restored: fixed widths, AutoFit, percentage widths, cells merged across, cells merged down, nested tables, tracked changes, merged tables with comments and page goals.",
    "Predicted heights were right to within 1% of a page.",
  ]);
  const { routes } = result.check;
  expect(Object.keys(routes)).toHaveLength(7);
  expect(Object.keys(routes.autoFit)).toEqual(["columns", "cells", "desktop", "fixed", "replace"]);
  expect(new Set(Object.values(routes).flatMap(Object.values))).toEqual(new Set(["works"]));
  expect([progress[0], progress.at(-1)]).toEqual([0, 1]);
  expect(progress).toEqual([...new Set(progress)].sort((a, b) => a - b));
});

test("the report tells what each route does by itself", async () => {
  const result = await check(
    wordWith({ ...PROFILES.windows2019, merged: "cell", autoFit: "ignored", percent: "throws" }),
  );
  expect(result.check.routes).toMatchObject({
    mergedAcross: { columns: "wrong", cells: "works", replace: "works" },
    autoFit: { columns: "ignored", cells: "ignored", replace: "works" },
    percent: { columns: "refused", cells: "refused", replace: "works" },
  });
  expect(result.passed).toBe(true);
  expect(sentences(result).at(-1)).toBe("Word gave no page numbers to test predicted heights with.");
});

test("tables that no route takes are named, with the reasons in the report", async () => {
  const result = await check(wordWith(PROFILES["insertOoxml throws"]));
  expect(result.passed).toBe(false);
  expect(sentences(result).slice(0, 2)).toEqual([
    "Fit Table works in this Word, with limits. No test table was harmed.",
    "Not fitted, and left as they were: cells merged across, cells merged down and merged tables with comments.",
  ]);
  expect(result.check.fits.mergedAcross.codes).toContain("not-replaced");
});

test("a Word that loses text as it resizes is called unsafe", async () => {
  const word = wordWith(PROFILES.windows2019);
  word.beforeSync = () =>
    word.edit((editor, body) => {
      const resized = below(body, ["w:tbl"]).filter(({ resizes }) => resizes);
      for (const table of resized) editor.assign(below(table, ["w:t"]).at(-1), "children", []);
    });
  const result = await check(word);
  expect([result.passed, say(result.verdict)]).toEqual([
    false,
    "This Word harmed a test table. Fit the saved file instead.",
  ]);
  expect(result.check.fits.fixed.outcome).toBe("damaged");
});

test("a protected document is reported as such", async () => {
  const result = await check(wordWith(PROFILES["the document is protected"]));
  expect([result.passed, result.verdict.code, result.traits.protected]).toEqual([false, "check/protected", true]);
});

test("a step that fails is named by its error's code alone, and the others still run", async () => {
  const bytes = docx("", { font: "Confidential Sans" });
  const word = wordWith({ ...PROFILES.windows, failing: ["Table.Select"] }, bytes);
  const result = await check(word, { heightOf: () => Promise.reject(new TypeError("No font Confidential Sans")) });
  expect(result.verdict.code).toBe("check/unfinished");
  expect(result.check.errors).toEqual({ tables: "GeneralException", heights: "TypeError" });
  expect(result.check.unobserved).toContain("wholeTableIsParent");
  expect(result.check.fits.fixed.outcome).toBe("fitted");
  expect(result.report).not.toMatch(/Confidential/);
});

describe("heights", () => {
  test("text that is taller than predicted limits the verdict", async () => {
    const result = await check(wordWith(PROFILES["text is taller than predicted"]));
    expect([result.verdict.code, result.traits.taller]).toEqual(["check/limited", 0.05]);
    expect(sentences(result).at(-1)).toBe(
      "Tables were up to 5% taller than predicted, so check the pages after a fit.",
    );
  });

  const rightness = ({ check }) => Object.values(check.heights).map(({ right }) => right);

  test.each([
    [0.005, true],
    [0.02, false],
    [-0.02, false],
  ])("on A4, an error of %d passes: %s", async (taller, right) => {
    const a4 = docx("", {
      font: "Calibri",
      size: 22,
      section: LETTER.replace("12240", "11906").replace("15840", "16838"),
    });
    const result = await probe(wordWith({ ...PROFILES.windows, taller }, a4), { heights: true });
    expect(rightness(result)).toEqual([right, right, right]);
    if (!right) expect(result.traits.taller).toBe(taller);
  });

  test("a prediction that is wrong for one font shows for that font", async () => {
    const biased = async (table) => (await heightOf(table)) * (JSON.stringify(table).includes("Calibri") ? 0.96 : 1);
    const result = await probe(wordWith(PROFILES.windows), { heights: true, heightOf: biased });
    expect(rightness(result)).toEqual([true, false, true]);
  });

  test.each([
    ["Word fails to give pages", { failing: ["Range.Pages"] }, LETTER],
    ["the page has two columns", {}, `${LETTER}<w:cols w:num="2"/>`],
  ])("they are untested where %s", async (_, traits, section) => {
    const { check } = await probe(wordWith({ ...PROFILES.windows, ...traits }, docx("", { section })), {
      heights: true,
    });
    expect([check.heights, check.errors, check.unobserved.includes("taller")]).toEqual([{}, {}, true]);
  });
});

/** A whole check takes over a second, so all the profiles are tried only with ALL_PROFILES=1. */
const HARSHEST = [
  "Mac, with every reported trait",
  "the web, with every reported trait",
  "columnWidth is always ignored",
  "batches keep failing halfway, with undo()",
  "Track Changes is on",
];

/** Where the add-in has to refuse some table, or heights are off. */
const MAY_BE_LIMITED = [
  "the web, with every reported trait",
  "text is taller than predicted",
  "every package lacks parts",
  "batches keep failing halfway, with undo()",
  "insertOoxml throws",
  "insertOoxml keeps the old widths",
];

test.each(process.env.ALL_PROFILES ? Object.keys(PROFILES) : HARSHEST)(
  "no false alarm, and no trace: %s",
  async (name) => {
    const word = wordWith(PROFILES[name]);
    const [xml, tracking] = [word.xml(), word.tracksChanges];
    const { verdict } = await check(word);
    const usual = PROFILES[name].protected ? /protected/ : /passed/;
    expect(verdict.code).toMatch(MAY_BE_LIMITED.includes(name) ? /passed|limited/ : usual);
    expect([word.xml(), word.tracksChanges]).toEqual([xml, tracking]);
  },
);
