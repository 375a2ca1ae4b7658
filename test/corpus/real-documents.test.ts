// Real documents take long to fit, validate and open, so a sample stands for them. Set FIT_TABLE_CORPUS=all for each one.
import { corpusFiles } from "../../bench/corpus";
import { openPackage } from "../../bench/docx/package";
import { createJudge } from "../../bench/libreoffice/judge";
import { describeWith } from "../support/needs";
import { CLEAN_ALL, expectSafeFit, fitDocx } from "./promises";
import { newErrors } from "./validator";

const ALL = process.env.FIT_TABLE_CORPUS === "all";

/** Each has tables that need margins, spacing or a smaller font to get onto one page. */
const FOR_PAGE_GOAL = ["openchain-quest10", "ja-oss-review", ...(ALL ? ["gsa-charter"] : [])];
/** One small document from each source. */
const SAMPLE = ["fedramp-attestation", "gsa-checklist", "ihe-rmd", "ja-address", "openchain-merger", "owasp-2004"];
/**
 * LibreOffice 7.4 lays this one out for ever once its ninth table, whose merged rows reach a page's end, is shorter. It
 * does so too if only the numbers of two widths are changed by hand.
 */
const LOOPS = "ihe-den";

const documents = () => corpusFiles("documents").filter(({ name }) => ALL || SAMPLE.includes(name));

describeWith(["shared"], "the area method", () => {
  test.each(documents())("fits the tables of $name", async ({ bytes }) => {
    const { tables } = await fitDocx(bytes, { method: "area" });
    expect(tables.length).toBeGreaterThan(0);
    expect(tables.filter(({ method, after }) => method !== "area" || !after.widths.every(Number.isFinite))).toEqual([]);
  });
});

describeWith(["shared", "LibreOffice"], "a fitted file loses nothing, is valid, opens, and is settled", () => {
  const judge = createJudge();
  afterAll(() => judge.close());

  /** Where LibreOffice can't open the input either, it must open each of the result's tables alone. */
  async function expectToOpen({ name, bytes }, fitted) {
    if (name !== LOOPS) {
      const opened = await judge.open(fitted).catch(() => undefined);
      if (opened) return expect(opened.tables).toBeGreaterThan(0);
      await expect(judge.open(bytes)).rejects.toThrow("could not open");
    }
    for (const index of openPackage(fitted).tables.keys()) {
      expect((await judge.height(fitted, index)).height).toBeGreaterThan(0);
    }
  }

  /** The validator and LibreOffice are the slow part, so they see only the files that are `judged`. */
  async function expectSoundFit(file, options) {
    const { bytes, judged } = file;
    const result = await expectSafeFit(bytes, options, async (fitted) => {
      // A file that is the same byte for byte needs no second opinion.
      if (!(ALL || judged) || Buffer.compare(bytes, fitted) === 0) return;
      const [errors] = await Promise.all([newErrors(bytes, fitted), expectToOpen(file, fitted)]);
      expect(errors).toEqual([]);
    });
    expect(result.tables.filter(({ status }) => status === "skipped")).toEqual([]);
    return result;
  }

  const files = [
    ...documents().map((file, index) => ({ ...file, judged: index % 3 === 0 })),
    ...corpusFiles("format").map((file, index) => ({ ...file, judged: index % 10 === 0 })),
  ];
  test.each(files)("$name", (file) => expectSoundFit(file, {}));
  test.each(files)("$name, cleaned", (file) => expectSoundFit(file, CLEAN_ALL));

  const forGoal = corpusFiles("documents").filter(({ name }) => FOR_PAGE_GOAL.includes(name));
  test.each(forGoal)("$name, with a page goal", async (file) => {
    const { tables } = await expectSoundFit({ ...file, judged: true }, { pages: 1, minFont: 6 });
    expect(tables.some(({ goal }) => goal.changes.length > 0)).toBe(true);
  });
});
