import { collection, nameTable, tablesOf, trueType, webFont, words } from "./font-bytes";
import { described, measure, widthIn } from "./measure";

const SAMPLE = "Table widths";
const BOLD = "latin-700-normal.woff";

const renamed = (family, file?) => ({ ...tablesOf(webFont(file)), name: nameTable(family) });
const passing = (...all) => ({ files: all.map((bytes, index) => ({ name: `${index}.ttf`, bytes })) });
const embedding = (name, bytes) => described(name, { embedded: [{ bold: false, italic: false, bytes }] });

describe("font files that are passed in", () => {
  test.each([
    ["TrueType", () => trueType(renamed("House"))],
    ["a collection", () => collection(renamed("Other", BOLD), renamed("House"))],
  ])("%s is found by the family that it names", async (_, make) => {
    const width = await widthIn("Georgia", SAMPLE);
    expect(await measure("HOUSE", SAMPLE, {}, passing(make()))).toMatchObject({ width, doubt: 0, warnings: [] });
  });

  test.each(["woff", "woff2"])("a %s file is read, and gives its own line height", async (format) => {
    const found = await measure("Gelasio", SAMPLE, {}, passing(webFont(`latin-400-normal.${format}`)));
    expect(found).toMatchObject({ width: await widthIn("Georgia", SAMPLE), height: 1270, warnings: [] });
  });

  test("a file goes before a width table", async () => {
    expect(await widthIn("Arial", SAMPLE, {}, passing(trueType(renamed("Arial"))))).toBe(
      await widthIn("Georgia", SAMPLE),
    );
  });

  test("each style has its own file, and one that has none is estimated", async () => {
    const [regular, bold] = [trueType(renamed("House")), trueType(renamed("House", BOLD))];
    expect(await measure("House", SAMPLE, { bold: true }, passing(regular, bold))).toMatchObject({
      width: await widthIn("Georgia", SAMPLE, { bold: true }),
      warnings: [],
    });
    const thickened = await measure("House", SAMPLE, { bold: true }, passing(regular));
    expect(thickened.width).toBeGreaterThan(await widthIn("Georgia", SAMPLE));
    expect(thickened.messages).toEqual([{ code: "font-estimated/style", params: { family: "House", style: "bold" } }]);
  });

  test("the subsets of a web font make one face", async () => {
    const subsets = ["latin", "latin-ext"].map((subset) => trueType(renamed("House", `${subset}-400-normal.woff`)));
    expect(await measure("House", "Łódź", {}, passing(...subsets))).toMatchObject({ doubt: 0, warnings: [] });
  });

  test("the line is the taller of two heights, the typographic one if asked, or 1.3 times an East Asian one", async () => {
    const height = async (typographic, codePages) => {
      const tables = renamed("House");
      tables.head.writeUInt16BE(1000, 18);
      words(900, -200, 150).copy(tables.hhea, 4);
      words(typographic ? 0x80 : 0).copy(tables["OS/2"], 62);
      words(700, -300, 50, 950, 250, codePages, 0).copy(tables["OS/2"], 68);
      return (await measure("House", SAMPLE, {}, passing(trueType(tables)))).height;
    };
    expect([await height(false, 0), await height(true, 0), await height(false, 2)]).toEqual([1250, 1050, 1560]);
  });

  test("ligatures are formed if the run asks", async () => {
    const width = (format) => widthIn("House", "fi fi fi", format, passing(trueType(renamed("House"))));
    expect(await width({ ligatures: true })).toBeLessThan(await width({}));
  });

  test.each([
    ["is empty", () => new Uint8Array()],
    ["is text", () => Buffer.from("This is no font, though it is long enough to be one.")],
    ["is cut short", () => trueType(renamed("House")).subarray(0, 400)],
    ["is a web font cut short", () => webFont("latin-400-normal.woff2").subarray(0, 3000)],
    ["has no size", () => trueType({ ...renamed("House"), head: Buffer.alloc(54) })],
    ["has no character map", () => trueType({ ...renamed("House"), cmap: Buffer.alloc(4) })],
  ])("a file that %s gives a warning and the estimate, and the others still count", async (_, make) => {
    const sources = passing(make(), trueType(renamed("Sound")));
    const estimate = await measure("House", SAMPLE, {}, sources);
    expect(estimate.width).toBe(await widthIn("House", SAMPLE));
    expect(estimate.messages).toEqual([
      { code: "font-unreadable", params: { name: "0.ttf" } },
      { code: "font-estimated", params: { family: "House" } },
    ]);
    expect(await widthIn("Sound", SAMPLE, {}, sources)).toBe(await widthIn("Georgia", SAMPLE));
  });
});

describe("embedded fonts", () => {
  test("go by the font table's name, and before a table of a font that Office lacks", async () => {
    const width = await widthIn("Georgia", SAMPLE);
    for (const family of ["House", "Roboto"]) {
      expect(await measure(family, SAMPLE, {}, embedding(family, trueType()))).toMatchObject({ width, warnings: [] });
    }
  });

  test("are not opened for a font that comes with Office, which Word takes from the machine", async () => {
    expect(await measure("Arial", SAMPLE, {}, embedding("Arial", new Uint8Array()))).toEqual(
      await measure("Arial", SAMPLE),
    );
  });

  test("a letter that a subset lacks is estimated and named, and a symbol falls back", async () => {
    const subset = await measure("House", "Ławka", {}, embedding("House", trueType()));
    expect(subset.width).toBeGreaterThan((await widthIn("Georgia", "awka")) + 400);
    expect(subset.messages).toEqual([
      { code: "font-estimated/characters", params: { family: "House", characters: ["Ł"] } },
    ]);
    expect((await measure("House", "✓", {}, embedding("House", trueType()))).drawnIn).toEqual(["Segoe UI Symbol"]);
  });

  test("a damaged one gives a warning and the estimate", async () => {
    const { warnings } = await measure("House", SAMPLE, {}, embedding("House", trueType().subarray(40)));
    expect(warnings).toEqual(["font-unreadable/embedded", "font-estimated"]);
  });
});
