import { parseLength, parseNumber, parseWidth } from "../../src/fit/parse-length";

test.each([
  ["16cm", 9071],
  ["16,5 cm", 9354],
  [" 16.5\u00a0CM ", 9354],
  ["6.5 in", 9360],
  ['6.5"', 9360],
  ["6.5”", 9360],
  ["6.5″", 9360],
  ["6.5 inches", 9360],
  ["1 in.", 1440],
  [".5in", 720],
  ["0,125 in", 180],
  ["165 mm", 9354],
  ["468pt", 9360],
  ["１６ｃｍ", 9071],
])("%s is %d twips", (text, twips) => expect(parseLength(text)).toBe(twips));

test("a bare number takes the default unit, and is refused without one", () => {
  expect(parseLength("2", "in")).toBe(2880);
  expect(parseLength("2 cm", "in")).toBe(1134);
  expect(() => parseLength("2")).toThrow("Give a number and a unit");
});

test.each(["", "cm", "-3cm", "0 cm", "3 furlongs", "1.2.3cm", "1e3cm", "50%"])("%j is not a length", (text) =>
  expect(() => parseLength(text, "cm")).toThrow("is not a length"),
);

test("a comma that may group thousands is not guessed at", () => {
  expect(() => parseLength("1,250 pt")).toThrow("could mean 1250 or 1.250");
});

test("numbers take a decimal point or comma", () => {
  expect(["2", "1,5", " 1.5 ", "0"].map(parseNumber)).toEqual([2, 1.5, 1.5, 0]);
  for (const text of ["", "two", "-1", "2cm"]) expect(() => parseNumber(text)).toThrow("is not a number");
});

test.each([
  [" Full ", "full"],
  ["auto", "auto"],
  ["80%", { percent: 80 }],
  ["62,5 ％", { percent: 62.5 }],
  ["16 cm", 9071],
])("a total width may be typed as %s", (text, width) => {
  expect(parseWidth(text)).toEqual(width);
});

test("a total width that is none of these names them all", () => {
  expect(() => parseWidth("wide")).toThrow(/auto, page, keep, full or content, a percentage/);
});
