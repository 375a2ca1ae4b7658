import { docx, table } from "../support/docx";
import { connectNode, PROFILES, SimulatedWord } from "./simulated";

const PLAIN = docx(
  table(
    [2000, 3000],
    [
      ["a", "b"],
      ["c", "d"],
    ],
  ),
);
const MERGED = docx(table([2000, 3000], [[{ text: "a", span: 2 }], ["c", "d"], ["e", "f"]]));

const open = (bytes, profile = {}) => connectNode(new SimulatedWord(bytes, { ...PROFILES.windows2019, ...profile }));

const setWidths = (row, ...points) =>
  Word.run(async (context) => {
    const selected = context.document.getSelection().parentTableOrNullObject;
    points.forEach((width, cell) => (selected.getCell(row, cell).columnWidth = width));
  });

describe("the simulated Word, through the real client", () => {
  test.each([
    ["windows", "PC", true],
    ["windows2019", "PC", false],
    ["mac", "Mac", true],
    ["iPad", "iOS", false],
    ["web", "OfficeOnline", false],
  ])("%s announces its platform and requirement sets", async (host, platform, desktop) => {
    await open(PLAIN, PROFILES[host]);
    expect(Office.context.platform).toBe(platform);
    expect(Office.context.requirements.isSetSupported("WordApi", "1.3")).toBe(true);
    expect(Office.context.requirements.isSetSupported("WordApiDesktop", "1.3")).toBe(desktop);
  });

  test("a property can be read only after it is loaded and synced", async () => {
    await open(PLAIN);
    await Word.run(async (context) => {
      const selected = context.document.getSelection().parentTableOrNullObject.load("width");
      expect(() => selected.width).toThrow(expect.objectContaining({ code: "PropertyNotLoaded" }));
      await context.sync();
      expect(selected.width).toBe(250);
    });
  });

  test.each([
    ["sync", 1],
    ["call", 2],
  ])("Undo per %s takes two writes back in %i", async (undo, steps) => {
    const word = await open(PLAIN, { undo });
    const original = word.xml();
    await setWidths(0, 150, 100);
    expect([word.widths([0]), word.undoSteps]).toEqual([[3000, 2000], steps]);
    while (word.undo());
    expect(word.xml()).toBe(original);
  });

  test.each([
    ["column", [2400, 3000]],
    ["ignored", [2000, 3000]],
    ["cell", [2000, 400, 2600, 400]],
  ])("columnWidth in a merged table can act as: %s", async (merged, grid) => {
    const word = await open(MERGED, { merged });
    await setWidths(1, 120);
    expect(word.widths([0])).toEqual(grid);
  });

  test("a batch that fails halfway keeps its first half", async () => {
    const word = await open(PLAIN, { failsHalfway: "once" });
    await expect(setWidths(0, 150, 100)).rejects.toMatchObject({ code: "GeneralException" });
    expect(word.widths([0])).toEqual([3000, 3000]);
  });

  test("a protected document refuses writes", async () => {
    await open(PLAIN, { protected: true });
    await expect(setWidths(0, 150)).rejects.toMatchObject({ code: "AccessDenied" });
  });

  test("a member of a requirement set that the host lacks fails", async () => {
    await open(PLAIN);
    await expect(Word.run(async (context) => context.document.undo())).rejects.toMatchObject({ code: "ApiNotFound" });
  });
});
