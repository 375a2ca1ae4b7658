// The check writes only to an empty document, and leaves it as it was.
import { docx, paragraph, run, table, W } from "../../support/docx";
import { silenceLog } from "../fitting";
import { PROFILES } from "../simulated";
import { textOf } from "../simulated/blocks";
import { tablesIn } from "../simulated/tables";
import { parse } from "../simulated/xml";
import { BLANK, check, probe, wordWith } from "./checking";

silenceLog();

const rejection = (promise) =>
  promise.then(
    () => "resolved",
    (error) => error.detail?.code ?? error.name,
  );

/** A document whose only paragraph has this inside it. */
function holding(xml, profile = PROFILES.windows) {
  const word = wordWith(profile);
  word.edit((editor, body) => editor.assign(body.children[0], "children", parse(paragraph(xml)).children));
  return word;
}

const PICTURE = "<w:r><w:pict/></w:r>";
const header = { "word/header1.xml": `<w:hdr xmlns:w="${W}">${paragraph(run("Letterhead"))}</w:hdr>` };

test.each<[string, () => unknown]>([
  ["text", () => holding(run("Dear Sir"))],
  ["a space", () => holding(run(" "))],
  ["a picture", () => holding(PICTURE)],
  ["a picture, where the body can't be exported", () => holding(PICTURE, PROFILES["the body can't be exported"])],
  ["deleted text", () => holding('<w:del w:id="1" w:author="A"><w:r><w:delText>Gone</w:delText></w:r></w:del>')],
  ["a field", () => holding('<w:fldSimple w:instr="DATE"/>')],
  ["a content control", () => holding("<w:sdt><w:sdtContent/></w:sdt>")],
  ["a bookmark", () => holding('<w:bookmarkStart w:id="1" w:name="here"/><w:bookmarkEnd w:id="1"/>')],
  ["an empty table", () => wordWith(PROFILES.windows, docx(table([2000], [[""]])))],
  ["more paragraphs", () => wordWith(PROFILES.windows, docx(paragraph()))],
  ["a header", () => wordWith(PROFILES.windows, docx("", { files: header }))],
])("a document with %s is not written to", async (_, make) => {
  const word = make();
  expect([await rejection(check(word)), word.writeSyncs]).toEqual(["check/not-empty", 0]);
});

test("a document with text is not exported", async () => {
  const word = holding(run("Dear Sir"));
  expect([await rejection(check(word)), word.exports]).toEqual(["check/not-empty", 0]);
});

test("Word's own bookmark is no content", async () => {
  const word = holding('<w:bookmarkStart w:id="0" w:name="_GoBack"/><w:bookmarkEnd w:id="0"/>');
  expect((await probe(word)).check.errors).toEqual({});
});

test("a document that can't be proven empty is not written to", async () => {
  const word = wordWith({ ...PROFILES.windows, failing: ["Body.GetOoxml", "Range.GetOoxml"] });
  expect([await rejection(check(word)), word.writeSyncs]).toEqual(["word-error", 0]);
});

test("where Track Changes is on and can't be switched, the user is asked to", async () => {
  const word = wordWith({ ...PROFILES.windows2019, trackChanges: true });
  const xml = word.xml();
  expect([await rejection(check(word)), word.xml()]).toEqual(["check/tracking", xml]);
});

test("where Word won't clear the document, the user is told, and Track Changes is set back", async () => {
  const word = wordWith({ ...PROFILES.windows, trackChanges: true, failing: ["Body.Clear"] });
  expect([await rejection(check(word)), word.tracksChanges]).toEqual(["check/left", true]);
});

/** Calls `act` once, just before the first batch for which `when` holds. */
function once(word, when, act) {
  word.beforeSync = () => {
    if (!when()) return;
    word.beforeSync = undefined;
    act();
  };
}

const hasTables = (word) => tablesIn(word.file.body).length > 0;

test.each<[string, boolean, (word) => boolean]>([
  ["at once", true, () => true],
  ["with tables in the document", true, hasTables],
  ["while the check has Track Changes on", false, (word) => word.tracksChanges],
  ["among the routes", true, (word) => tablesIn(word.file.body).length > 20 && word.calls.at(-1) === "Range.GetOoxml"],
])("cancelled %s, it cleans up", async (_, trackChanges, when) => {
  const word = wordWith({ ...PROFILES.windows, trackChanges });
  const [xml, stop] = [word.xml(), new AbortController()];
  let syncs;
  once(
    word,
    () => when(word),
    () => ((syncs = word.syncs), stop.abort()),
  );
  expect(await rejection(check(word, { signal: stop.signal }))).toBe("AbortError");
  expect([word.xml(), word.tracksChanges]).toEqual([xml, trackChanges]);
  expect(word.syncs - syncs).toBeLessThan(20);
});

test("it cleans up after a failure outside Word", async () => {
  const word = wordWith({ ...PROFILES.windows, trackChanges: true });
  const xml = word.xml();
  const result = await check(word, { parse: () => Promise.reject(new Error("The worker has gone.")) });
  expect([result.verdict.code, word.xml(), word.tracksChanges]).toEqual(["check/unfinished", xml, true]);
});

describe("what the user adds meanwhile is kept, and the check stops", () => {
  const add = (word, xml) =>
    word.edit((editor, body) => {
      const last = body.children.findLast(({ name }) => name === "w:p");
      editor.append(last, parse(xml));
    });

  test("text at any of the first moments", async () => {
    // The first few batches only make sure that the document is empty.
    for (let sync = 5; sync < 40; sync++) {
      const word = wordWith(PROFILES.windows2019, BLANK);
      once(
        word,
        () => word.syncs >= sync,
        () => add(word, run("Mine")),
      );
      expect(await rejection(check(word))).toBe("check/interrupted");
      expect([sync, textOf(word.file.body.children).trim(), hasTables(word)]).toEqual([sync, "Mine", false]);
    }
  });

  test("a picture", async () => {
    const word = wordWith(PROFILES.windows);
    once(
      word,
      () => hasTables(word),
      () => add(word, PICTURE),
    );
    expect(await rejection(check(word))).toBe("check/interrupted");
    expect([word.xml().includes("<w:pict"), hasTables(word)]).toEqual([true, false]);
  });

  const NO_INSERTION = ["Body", "Range", "Paragraph"].map((owner) => `${owner}.InsertOoxml`);

  test.each([
    ["a picture", PICTURE, []],
    ["text, in a Word that inserts no XML", run("Mine"), NO_INSERTION],
  ])("%s, added just before the document is cleared", async (_, xml, failing) => {
    const word = wordWith({ ...PROFILES.windows, failing });
    const hasLookedToClear = () =>
      word.writeSyncs === 1 && word.calls.at(-1) === "Range.GetOoxml" && word.exports === 3;
    once(word, hasLookedToClear, () => add(word, xml));
    expect(await rejection(check(word))).toBe("check/interrupted");
    expect(word.calls).toContain("Body.Clear");
    expect(word.xml()).toContain(xml);
  });

  test("text in a test table, which alone stays", async () => {
    const word = wordWith(PROFILES.windows);
    once(
      word,
      () => tablesIn(word.file.body).length === 7,
      () => word.type([6], 2, 2, " mine"),
    );
    expect(await rejection(check(word))).toBe("check/interrupted");
    expect([word.xml().includes(" mine"), tablesIn(word.file.body).length]).toEqual([true, 1]);
  });
});
