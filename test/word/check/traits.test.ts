import { docx } from "../../support/docx";
import { silenceLog } from "../fitting";
import { PROFILES } from "../simulated";
import { probe, wordWith } from "./checking";

silenceLog();

/** One entry for each trait, and for each item of a trait that is a list, named as the report names unobserved ones. */
const entries = (traits) =>
  Object.fromEntries(
    Object.entries(traits).flatMap(([name, value]) =>
      Array.isArray(value) ? value.map((item) => [`${name}: ${item}`, true]) : [[name, value]],
    ),
  );

const IDS = "insertFaults: changes paragraph ids";
const BREAKS_UNDO = "insertFaults: breaks Undo";
const lacking = (name) => ["theme", "fontTable", "header", "footer"].map((part) => `${name}: ${part}`);

/** The traits of each profile that no add-in can see there. The report must name all the others, and no more. */
const HIDDEN = {
  mac: ["undo"],
  web: [BREAKS_UNDO],
  "Windows, with every reported trait": ["ignoresShowPane", IDS],
  "Mac, with every reported trait": ["undo", "ignoresShowPane", IDS],
  "the web, with every reported trait": ["ignoresShowPane", BREAKS_UNDO, IDS],
  "showAsTaskpane is ignored": ["ignoresShowPane"],
  "Undo is per call": ["undo"],
  // Nothing in either export tells that the document has these parts.
  "every package lacks parts": [...lacking("rangeLacks"), ...lacking("bodyLacks")],
};

/** Values that no named profile has, and traits where they can be seen though their own profile hides them. */
const MORE = {
  "Undo is per call and broken, with undo()": { ...PROFILES.windows, undo: "call", insertFaults: ["breaks Undo"] },
  "a width goes by the cell's index": { ...PROFILES.windows2019, merged: "index", rounding: 15, gridStrays: 7 },
  "paragraph setters misbehave": {
    ...PROFILES.mac,
    undo: undefined,
    lineSpacingBecomesExact: true,
    fontSkipsMark: true,
  },
  "notes are emptied": { ...PROFILES.windows2024, insertFaults: ["empties notes"], gridLags: 3 },
  "members fail": { ...PROFILES.windows, failing: ["Body.InsertOoxml", "File", "Range.Sections", "Document.Undo"] },
  "only columns take widths, oddly": { ...PROFILES.windows, uniform: "ignored", rounding: 20, percent: "throws" },
};

test.each(Object.entries({ ...PROFILES, ...MORE }))("the report names the traits of: %s", async (name, profile) => {
  const word = wordWith(profile);
  const [xml, tracking] = [word.xml(), word.tracksChanges];
  const { traits, check } = await probe(word, { heights: "taller" in profile });
  const hidden = HIDDEN[name] ?? [];
  const visible = Object.entries(entries(profile)).filter(([trait]) => !hidden.includes(trait));
  expect(entries(traits)).toEqual(Object.fromEntries(visible));
  expect(check.unobserved).toEqual(expect.arrayContaining(hidden));
  expect(check.errors).toEqual({});
  expect([word.xml(), word.tracksChanges, word.openFiles, word.unsupportedCalls]).toEqual([xml, tracking, 0, []]);
});

test("with every API, only what needs the pane closed or a dialog is unobserved", async () => {
  const { check } = await probe(wordWith(PROFILES.windows), { heights: true });
  expect(check.unobserved).toEqual(["ignoresShowPane", "failing: Dialog"]);
});

test("a part that the document does not have is not said to be lacking", async () => {
  const { traits, check } = await probe(wordWith(PROFILES.windows2019, docx("")));
  expect(traits).toEqual(PROFILES.windows2019);
  expect(check.unobserved).toEqual(expect.arrayContaining(lacking("rangeLacks")));
});

test.each(["the web, with every reported trait", "an AutoFit grid lags"])(
  "a report loads as a profile, which gives the same report: %s",
  async (name) => {
    const first = await probe(wordWith(PROFILES[name]));
    const second = await probe(wordWith(JSON.parse(first.report)));
    expect(second.traits).toEqual(first.traits);
  },
);
