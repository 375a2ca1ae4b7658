import { corpusFiles } from "../../bench/corpus";
import { openPackage } from "../../bench/docx/package";
import { createJudge } from "../../bench/libreoffice/judge";
import { describeWith } from "../support/needs";
import { expectSafeFit, fitDocx } from "./promises";
import { newErrors } from "./validator";

/** Each has tables that need margins, spacing or a smaller font to get onto one page. */
const FOR_PAGE_GOAL = ["gsa-charter", "openchain-quest10", "ja-oss-review"];

describeWith(["shared"], "the area method", () => {
  test.each(corpusFiles("documents"))("fits the tables of $name", async ({ bytes }) => {
    const { tables } = await fitDocx(bytes, { method: "area" });
    expect(tables.length).toBeGreaterThan(0);
    expect(tables.filter(({ method, after }) => method !== "area" || !after.widths.every(Number.isFinite))).toEqual([]);
  });
});

describeWith(["shared", "LibreOffice"], "a fitted file loses nothing, is valid, opens, and is settled", () => {
  const judge = createJudge();
  afterAll(() => judge.close());

  /** Where LibreOffice can't open the input either, it must open each of the result's tables alone. */
  async function expectToOpen(bytes, fitted) {
    const opened = await judge.open(fitted).catch(() => undefined);
    if (opened) return expect(opened.tables).toBeGreaterThan(0);
    await expect(judge.open(bytes)).rejects.toThrow("could not open");
    for (const index of openPackage(fitted).tables.keys()) {
      expect((await judge.height(fitted, index)).height).toBeGreaterThan(0);
    }
  }

  async function expectSoundFit(bytes, options) {
    const result = await expectSafeFit(bytes, options, async (fitted) => {
      // A file that is the same byte for byte needs no second opinion.
      if (Buffer.compare(bytes, fitted) === 0) return;
      const [errors] = await Promise.all([newErrors(bytes, fitted), expectToOpen(bytes, fitted)]);
      expect(errors).toEqual([]);
    });
    expect(result.tables.filter(({ status }) => status === "skipped")).toEqual([]);
    return result;
  }

  const documents = corpusFiles("documents");
  test.each([...documents, ...corpusFiles("format")])("$name", ({ bytes }) => expectSoundFit(bytes));

  test.each(documents.filter(({ name }) => FOR_PAGE_GOAL.includes(name)))("$name, with a page goal", async (file) => {
    const { tables } = await expectSoundFit(file.bytes, { pages: 1, minFont: 6 });
    expect(tables.some(({ goal }) => goal.changes.length > 0)).toBe(true);
  });
});
