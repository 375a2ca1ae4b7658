// The ribbon's command with all that stands behind it: saved settings, the engine and Word.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { measureDocx } from "../../src";
import { storedSettings } from "../../src/document/settings";
import { describeWith, SHARED } from "../support/needs";
import { withoutWidths } from "../word/fitting";
import { connectNode, PROFILES, SimulatedWord } from "../word/simulated";

const TABLE = 2;

async function start(profile) {
  const bytes = readFileSync(join(SHARED, "corpus/documents/fedramp-assessment.docx"));
  const word = await connectNode(new SimulatedWord(bytes, profile), { fresh: true });
  word.select({ table: [TABLE] });
  const { registerCommands } = await import("../../src/commands/ribbon");
  const { Session } = await import("../../src/taskpane/model/session");
  const { ribbonReport } = await import("../../src/taskpane/views/wording");
  const { Engine } = await import("../../src/taskpane/engine/engine");
  const { wordSource } = await import("../../src/taskpane/model/word-source");
  const { say } = await import("../../src/messages/say");
  const { openWordDocument } = await import("../../src/word/word-document");

  const store = new Map();
  const settings = storedSettings(
    { read: (key) => store.get(key), write: (key, value) => store.set(key, value) },
    "en",
  );
  const engine = new Engine(() => {
    throw new Error("There are no workers here.");
  });
  const session = () => new Session(wordSource(openWordDocument()), { settings, logError: console.error, engine });
  registerCommands({ fitSelected: async () => ribbonReport(await session().fitInOneClick(), say) });
  return { word, settings, original: word.xml() };
}

const heightIn = async (word) => (await measureDocx(word.docx())).tables[TABLE].height;

describeWith(["shared"], "the ribbon's Fit table, on a real document", () => {
  test.each(["windows", "web"])("shortens the table in one sync, and Undo restores the document (%s)", async (host) => {
    const { word, original } = await start(PROFILES[host]);
    const before = await heightIn(word);
    await word.command("fitTable");
    expect(await heightIn(word)).toBeLessThan(before);
    expect(withoutWidths(word.xml())).toBe(withoutWidths(original));

    await word.command("fitTable");
    expect(word.writeSyncs).toBe(1);
    word.undo();
    expect(word.xml()).toBe(original);
  });

  test("gives other widths for another saved col_tol", async () => {
    const { word, settings, original } = await start(PROFILES.windows);
    const widths = new Set([String(word.widths([TABLE]))]);
    for (const colTol of [0, 2, 6]) {
      settings.update({ method: "area", colTol });
      await word.command("fitTable");
      widths.add(String(word.widths([TABLE])));
      word.undo();
      expect(word.xml()).toBe(original);
    }
    expect(widths.size).toBe(4);
  });
});
