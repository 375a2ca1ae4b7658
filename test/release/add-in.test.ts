// Pins what an installed manifest of release 0.1.0 relies on: page addresses, ribbon actions and shortcuts.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import configure from "../../webpack.config";
import { docx, table } from "../support/docx";
import { ROOT } from "../support/needs";
import { connectNode, PROFILES, SimulatedWord } from "../word/simulated";

const read = (name) => readFileSync(join(ROOT, name), "utf8");

test("the build makes the three pages, and copies the shortcuts", async () => {
  const { plugins } = await configure();
  expect(plugins.map((plugin) => plugin.userOptions?.filename)).toEqual(
    expect.arrayContaining(["index.html", "taskpane.html", "notice.html"]),
  );
  expect(plugins.flatMap((plugin) => plugin.patterns ?? []).map(({ from }) => from)).toContain("assets/shortcuts.json");
});

test.each([
  "<Id>0c278fdf-d6b7-4046-9e6b-f4e11178fe82</Id>",
  "/taskpane.html",
  "/shortcuts.json",
  'id="FitTable.Fit"',
  'id="FitTable.Pane"',
  "<FunctionName>fitTable</FunctionName>",
  'xsi:type="ShowTaskpane"',
])("the manifest holds %s", (text) => {
  expect(read("manifest.xml")).toContain(text);
});

test.each([
  ["fitTable", "Ctrl+Shift+Alt+F"],
  ["showPane", "Ctrl+Shift+Alt+O"],
])("%s has the shortcut %s", (id, key) => {
  const { actions, shortcuts } = JSON.parse(read("assets/shortcuts.json"));
  expect(actions.find((action) => action.id === id)).toMatchObject({ type: "ExecuteFunction" });
  expect(shortcuts.find(({ action }) => action === id)).toMatchObject({ key: { default: key } });
});

test("fitTable and showPane are registered", async () => {
  const word = await connectNode(new SimulatedWord(docx(table([2000], [["a"]])), PROFILES.windows), { fresh: true });
  const fitSelected = jest.fn(async () => ({ attention: false, message: "Shorter." }));
  (await import("../../src/commands/ribbon")).registerCommands({ fitSelected });
  await word.command("fitTable");
  expect([fitSelected.mock.calls.length, word.paneShown]).toEqual([1, false]);
  await word.command("showPane");
  expect(word.paneShown).toBe(true);
});
