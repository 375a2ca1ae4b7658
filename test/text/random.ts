// Random cells that mix every feature of wrapping.
import fc from "fast-check";
import { label, paragraph, picture, text } from "./build";

const pieces = [
  "a",
  "it",
  "AV",
  "word",
  "longerword",
  " ",
  " ",
  " ",
  " ",
  "  ",
  "-",
  "\u00ad",
  "\t",
  "\n",
  "日本",
  "。",
  "𠮷",
];
const words = (from) => fc.array(fc.constantFrom(...from), { maxLength: 25 }).map((parts) => parts.join(""));
const formats = fc.constantFrom(
  undefined,
  undefined,
  { bold: true },
  { size: 31 },
  { spacing: -7, kernFrom: 2 },
  { scale: 0.83 },
);

const inline = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(words(pieces), formats).map(([source, format]) => text(source, format)) },
  {
    weight: 2,
    arbitrary: words(["日", "本語", "。", "、", "「", "a", " "]).map((source) => text(source)),
  },
  {
    weight: 6,
    arbitrary: fc.tuple(words(pieces.slice(0, 12)), formats).map(([source, format]) => text(source, format)),
  },
  { weight: 1, arbitrary: fc.constant([picture(333, 450)]) },
);

const format = fc.record({
  alignment: fc.constantFrom("start", "justify"),
  indent: fc.constantFrom({}, { start: 200, firstLine: -200 }, { end: 55, firstLine: 310 }),
  label: fc.constantFrom(undefined, label("1.")),
  line: fc.constantFrom({ rule: "auto", value: 240 }, { rule: "auto", value: 259 }),
  tabs: fc.constantFrom([], [{ position: 700, alignment: "start" }], [{ position: 900, alignment: "end" }]),
});

export const randomParagraphs = fc.array(
  fc.tuple(fc.array(inline, { maxLength: 3 }), format).map(([inlines, own]) => paragraph(inlines.flat(), own)),
  { minLength: 1, maxLength: 3 },
);
