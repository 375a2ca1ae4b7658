import { say } from "../../../src/messages/say";
import { measure } from "./measure";

test.each([
  ["Arial", "❏", "Segoe UI Symbol", 1330],
  ["Calibri", "✓", "Segoe UI Symbol", 1330],
  ["Calibri", "■", "Arial", 1150],
  ["Arial", "①", "Cambria Math", 1172],
  ["Arial", "→", "Arial", 1150],
  ["Calibri", "😀", "Segoe UI Emoji", 1330],
  ["MS Gothic", "☐", "MS Gothic", 1300],
  ["SimSun", "☐", "Segoe UI Symbol", 1330],
  ["SimSun", "★", "SimSun", 1300],
  ["Calibri", "日", "MS Mincho", 1300],
  ["MS Mincho", "专", "Microsoft JhengHei", 1729],
  ["Calibri", "专", "Microsoft JhengHei", 1729],
  ["SimSun", "专", "SimSun", 1300],
  ["MS Mincho", "한", "Malgun Gothic", 1729],
  ["Gulim", "한", "Gulim", 1300],
  ["Arial", "क", "Nirmala UI", 1330],
  ["Mangal", "क", "Mangal", 1680],
  ["Symbol", "\uf0b7", "Symbol", 1225],
])("in %s, %s is drawn in %s, on a line of %i", async (family, character, drawnIn, height) => {
  expect(await measure(family, character)).toMatchObject({ drawnIn: [drawnIn], height });
});

test("only the character that is lacking falls back, and it has the fallback's width", async () => {
  const mixed = await measure("Arial", "a✓a");
  expect(mixed).toMatchObject({ drawnIn: ["Arial", "Segoe UI Symbol", "Arial"], doubt: 0, warnings: [] });
  expect(mixed.width - (await measure("Arial", "aa")).width).toBeCloseTo(749, -0.5);
});

test("a variation selector adds nothing to its emoji", async () => {
  expect((await measure("Arial", "✔\ufe0f")).width).toBe((await measure("Arial", "✔")).width);
});

describe("a warning", () => {
  test("names the script that was estimated, and not the font that the run names", async () => {
    const { messages } = await measure("Arial", "สวัสดี");
    expect(messages).toEqual([{ code: "font-estimated/script", params: { script: "Thai" } }]);
    expect(say(messages[0])).toMatch(/^The widths of Thai letters are estimated/);
    expect((await measure("Calibri", "مرحبا")).messages.map((each) => each.params)).toEqual([{ script: "Arab" }]);
  });

  test("shows the characters, where a known font has a few of unknown width", async () => {
    expect((await measure("Impact", "aǅǈ")).messages).toEqual([
      { code: "font-estimated/characters", params: { family: "Impact", characters: ["ǅ", "ǈ"] } },
    ]);
  });

  test("is given for an Indic script even in an installed font, since its syllables are not shaped", async () => {
    const probe = () => ({ ascent: 1, descent: 0.5, advance: () => 0.5 });
    expect((await measure("Unheard Of", "हिन्दी", {}, { probe })).messages).toEqual([
      { code: "font-estimated/script", params: { script: "Deva" } },
    ]);
  });

  test("names an unknown font though its East Asian text falls back", async () => {
    expect((await measure("Unheard Of", "日本")).messages).toEqual([
      { code: "font-estimated", params: { family: "Unheard Of" } },
    ]);
  });

  test("is not given for spaces or symbols alone", async () => {
    expect((await measure("Unheard Of", " ")).warnings).toEqual([]);
    expect((await measure("Arial", "➳")).warnings).toEqual([]);
  });
});
