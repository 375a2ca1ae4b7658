// The route for tables that take no widths: a copy goes in after the table, is checked, and then the old one goes.
import { openDocx } from "../../src/ooxml/document";
import { docx, paragraph, run } from "../support/docx";
import { apply, fit, open, silenceLog, undoAll, withoutWidths } from "./fitting";
import { PROFILES } from "./simulated";
import { BOOKMARK, COMMENT, FITTED, GRID, item, KINDS, merged, plain } from "./tables";
import { WITH_FOOTNOTE, withComment, withLists } from "./tables";

silenceLog();

const { sets: DESKTOP } = PROFILES.windows;
const replacing = (bytes, profile = {}) => open(bytes, { ...profile, merged: "throws" });
const holding = (xml) => docx(merged(paragraph(xml)));
const lacking = (part) => ({ rangeLacks: [part], bodyLacks: [part] });
const refusal = (cause) => ({ status: "refused", reason: expect.stringContaining(cause) });

test.each(
  [
    [/comments/, withComment(merged(COMMENT))],
    [/bookmarks/, docx(merged(BOOKMARK))],
    [/bookmarks/, docx(`${paragraph()}<w:bookmarkStart w:id="1" w:name="table"/>${merged()}<w:bookmarkEnd w:id="1"/>`)],
    [/footnotes/, WITH_FOOTNOTE],
    [/tracked changes/, holding(`<w:ins w:id="1" w:author="a">${run("new")}</w:ins>`)],
    [/content controls/, docx(`<w:sdt><w:sdtContent>${merged()}</w:sdtContent></w:sdt>`)],
    [/pictures/, holding("<w:r><w:pict/></w:r>")],
    [/lists/, withLists(merged(item("one")))],
    [/^Track Changes is on/, docx(merged(), { settings: "<w:trackRevisions/>" })],
    [/^Track Changes is on/, docx(merged()), { trackChanges: true, sets: DESKTOP }],
    [/^Track Changes is on/, docx(merged()), { trackChanges: true }],
    [/does not tell whether Track Changes/, docx(merged()), lacking("settings")],
    [/styles/, docx(merged()), lacking("styles")],
    [/on the web, Undo/, docx(merged()), PROFILES.web],
  ].map(([risk, bytes, profile]) => ({ risk, bytes, profile })),
)("it waits for consent, naming the risk: $risk ($#)", async ({ risk, bytes, profile }) => {
  const { word, document, original } = await replacing(bytes, profile);
  const { status, risks } = await fit(document, FITTED);
  expect([status, risks, word.xml()]).toEqual(["ask", [expect.stringMatching(risk)], original]);
  const { snapshot } = await fit(document, FITTED, true);
  expect(word.widths(snapshot.reading.path)).toEqual(FITTED);
});

test("it is not what consent leads to where widths can simply be set", async () => {
  const { word, document } = await open(withComment(merged(COMMENT)));
  await fit(document, FITTED, true);
  expect([word.widths([0]), word.insertions]).toEqual([FITTED, 0]);
});

test.each([
  ["at the start of the document", merged() + paragraph(run("after"))],
  ["between empty paragraphs", paragraph() + merged() + paragraph() + paragraph()],
  ["one paragraph from other tables", merged() + paragraph() + plain()],
])("what Word adds or restates is no alarm, and the neighbours stay: %s", async (_, body) => {
  const { word, document, original } = await open(docx(body), PROFILES["Mac, with every reported trait"]);
  expect([(await fit(document, FITTED)).codes, word.insertions]).toEqual([["undo-twice"], 1]);
  expect([word.widths([0]), withoutWidths(word.xml())]).toEqual([FITTED, withoutWidths(original)]);
});

test.each([[0], [1]])("table %i of two that touch is not replaced", async (index) => {
  const { word, document, original } = await replacing(docx(merged() + merged()));
  word.select({ table: [index] });
  expect([await fit(document, FITTED), word.xml()]).toEqual([refusal("touches another"), original]);
});

test("added paragraphs that can't be removed are told of", async () => {
  const { document } = await replacing(docx(merged()), { failing: ["Paragraph.Delete"] });
  expect((await fit(document, FITTED)).codes).toEqual(["paragraph-added", "undo-twice"]);
});

test("a copy that can't be removed is told of", async () => {
  const { document } = await replacing(docx(merged()), { failing: ["Table.Delete"] });
  expect(await fit(document, FITTED)).toEqual({ status: "damaged", reason: expect.stringContaining("twice") });
});

test("under Track Changes, the old table stays as a deletion, and the copy keeps its identity", async () => {
  const { word, document } = await replacing(WITH_FOOTNOTE, { trackChanges: true, sets: DESKTOP });
  const { id } = await document.selected();
  const { codes, snapshot } = await fit(document, FITTED, true);
  expect([codes, snapshot.id, word.widths([0]), word.widths([1])]).toEqual([["replaced-tracked"], id, GRID, FITTED]);
});

test.each([
  ["drops comments", withComment(merged(COMMENT)), "dropped comments"],
  ["drops bookmarks", docx(merged(BOOKMARK)), "dropped bookmarks"],
  [
    "drops tracked table changes",
    docx(merged().replace("</w:tblPr>", '<w:tblPrChange w:id="1"/>$&')),
    "dropped tracked",
  ],
  ["empties notes", WITH_FOOTNOTE, "changed the content"],
  ["renumbers lists", KINDS["merged, within a list"], "renumbered a list"],
  ["keeps the old widths", docx(merged()), "did not take the widths"],
])("when Word %s, the copy goes and the old table stays", async (fault, bytes, cause) => {
  const { word, document, original } = await replacing(bytes, { insertFaults: [fault] });
  expect([await fit(document, FITTED, true), word.xml()]).toEqual([refusal(cause), original]);
});

test("a list that lies wholly inside the table may get a new id", async () => {
  const bytes = withLists(merged(item("one") + item("two")));
  const { document } = await replacing(bytes, { insertFaults: ["renumbers lists"] });
  expect((await fit(document, FITTED, true)).status).toBe("applied");
});

test("new ids for lists are refused where exports don't define them, before any bookmark is renamed", async () => {
  const { word, document, original } = await replacing(withLists(merged(item("one") + BOOKMARK)), PROFILES.web);
  expect([await fit(document, FITTED, true), word.xml()]).toEqual([refusal("renumbered a list"), original]);
});

test("a table whose comments Word does not hand over is not replaced", async () => {
  const { word, document } = await replacing(withComment(merged(COMMENT)), { rangeLacks: ["comments"] });
  expect([await fit(document, FITTED, true), word.insertions]).toEqual([refusal("comments or notes"), 0]);
});

test.each([
  ["plain", docx(merged()), {}],
  ["on the desktop", docx(merged()), { sets: DESKTOP }],
  ["with a bookmark", docx(merged(BOOKMARK)), {}],
])("nothing is lost, whichever sync text is typed before: %s", async (_, bytes, profile) => {
  const outcomes = new Set();
  for (let moment = 0; ; moment++) {
    const { word, document, original } = await replacing(bytes, profile);
    const snapshot = await document.selected();
    const at = word.syncs + moment;
    let typed = false;
    word.beforeSync = () => {
      if (word.syncs === at && !typed) word.type([0], 1, 0, " typed meanwhile");
      typed ||= word.syncs === at;
    };
    const { status } = await apply(document, snapshot, FITTED, true);
    if (!typed) break;
    outcomes.add(status);
    expect([moment, withoutWidths(word.xml())]).toEqual([
      moment,
      withoutWidths(original.replace(">one<", ">one typed meanwhile<")),
    ]);
  }
  expect([...outcomes].sort()).toEqual(["applied", "stale"]);
});

describe("a fitted copy of the document", () => {
  const BODY = docx(plain() + paragraph() + merged());

  test.each([
    ["windows2019", true],
    ["iPad", true],
    ["web", false],
  ])("is offered in %s: %s", async (host, offered) => {
    expect((await open(BODY, PROFILES[host])).document.canOpenCopy).toBe(offered);
  });

  test("opens with the table fitted, and leaves this document as it is", async () => {
    const { word, document, original } = await replacing(BODY, PROFILES["insertOoxml throws"]);
    word.select({ table: [1] });
    const snapshot = await document.selected();
    expect((await apply(document, snapshot, FITTED)).status).toBe("refused");
    await document.openFittedCopy([{ snapshot, change: { widths: FITTED } }]);
    expect(openDocx(word.opened[0]).tables.map(({ table }) => table.grid)).toEqual([GRID, FITTED]);
    expect([word.xml(), word.openFiles, undoAll(word)]).toEqual([original, 0, original]);
  });

  test.each([
    ["has changed since", (word) => word.type([0], 0, 0, "!")],
    ["did not hand over the document's file", (word) => (word.profile.failing = ["File"])],
  ])("is not made if the reason is: %s", async (reason, upset) => {
    const { word, document } = await open(BODY);
    const snapshot = await document.selected();
    upset(word);
    await expect(document.openFittedCopy([{ snapshot, change: { widths: FITTED } }])).rejects.toThrow(reason);
    expect([word.opened, word.openFiles]).toEqual([[], 0]);
  });
});
