import { connectNode, PROFILES, SimulatedWord } from "./simulated";
import { KINDS } from "./tables";

async function start(profile) {
  const word = await connectNode(new SimulatedWord(KINDS.plain, profile), { fresh: true });
  jest.resetModules();
  const host = await import("../../src/word/host");
  await host.whenOfficeReady();
  return { word, ...host, ...(await import("../../src/word/actions")) };
}

const until = async (holds) => {
  while (!holds()) await new Promise((resolve) => setTimeout(resolve, 5));
};

test.each([
  [{ startsHidden: true }, true],
  [{ startsHidden: true, ignoresShowPane: true }, false],
  [{ ignoresShowPane: true }, true],
  [PROFILES.windows2019, false],
])("openPane tells whether the pane is on show afterwards (%j)", async (traits, visible) => {
  const { openPane } = await start({ ...PROFILES.windows, ...traits });
  expect(await openPane()).toBe(visible);
});

test("closing the pane is noticed, in Office's language", async () => {
  const { word, isPaneVisible, openPane, officeLanguage } = await start({ ...PROFILES.windows, language: "de-DE" });
  await openPane();
  word.showPane(false);
  await until(() => !isPaneVisible());
  expect(officeLanguage()).toBe("de-DE");
});

test.each([true, false])("closeDialog closes a dialog and ends the wait (already open: %s)", async (open) => {
  const { word, openDialog, closeDialog } = await start(PROFILES.windows);
  const waiting = openDialog("https://localhost:3000/notice.html", 3_600_000);
  if (open) await until(() => word.dialogOpen);
  closeDialog();
  expect(await waiting).toBe(true);
  await until(() => !word.dialogOpen);
  expect(word.dialogs).toHaveLength(1);
});
