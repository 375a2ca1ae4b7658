import { docx, table } from "../support/docx";
import { connectNode, PROFILES, SimulatedWord } from "../word/simulated";

const BYTES = docx(table([2000, 3000], [["a", "b"]]));

async function start(profile, fitSelected) {
  const word = await connectNode(new SimulatedWord(BYTES, { ...profile, startsHidden: true }), { fresh: true });
  jest.resetModules();
  (await import("../../src/commands/ribbon")).registerCommands({ fitSelected });
  return word;
}

async function until(holds) {
  while (!holds()) await new Promise((resolve) => setTimeout(resolve, 5));
}

/** Presses the button, reads the notice that it opens, and closes it. */
async function readNotice(word, action = "fitTable") {
  const before = word.dialogs.length;
  let completed = false;
  const command = word.command(action).then(() => (completed = true));
  await until(() => word.dialogs.length > before);
  // Completing a command may close its dialog.
  expect(completed).toBe(false);
  word.closeDialog();
  await command;
  return new URL(word.dialogs.at(-1));
}

const outcome = (attention, message) => async () => ({ attention, message });
const messageOf = (url) => decodeURIComponent(url.hash.slice(1));

beforeEach(() => {
  for (const name of ["error", "group", "groupCollapsed"]) jest.spyOn(console, name).mockImplementation(() => {});
});
afterEach(() => jest.restoreAllMocks());

describe("the ribbon's Fit table", () => {
  test("completes without showing anything when the fit went well", async () => {
    const fit = jest.fn(outcome(false, "1 cm shorter"));
    const word = await start(PROFILES.windows, fit);
    await word.command("fitTable");
    expect([fit.mock.calls.length, word.paneShown, word.dialogs]).toEqual([1, false, []]);
  });

  test("opens the pane when the user must see the outcome", async () => {
    const word = await start(PROFILES.windows, outcome(true, "Click in a table."));
    await word.command("fitTable");
    expect([word.paneShown, word.dialogs]).toEqual([true, []]);
  });

  test("without a shared runtime, shows the outcome in a dialog, and keeps it out of the request", async () => {
    const message = "“50% + <b>#1</b> & a?b=c” is too wide.";
    const word = await start(PROFILES.windows2019, outcome(true, message));
    const url = await readNotice(word);
    expect([url.origin + url.pathname + url.search, messageOf(url)]).toEqual([
      "https://localhost:3000/notice.html",
      message,
    ]);
    await readNotice(word);
    expect(word.dialogs).toHaveLength(2);
  });

  test("shows a message that ends in half a character", async () => {
    const word = await start(PROFILES.windows2019, outcome(true, "cut \ud83d"));
    expect(messageOf(await readNotice(word))).toBe("cut \ufffd");
  });

  test("falls back on the dialog when the pane won't open", async () => {
    const profile = { ...PROFILES.windows, failing: ["AppRuntime.SetAppRuntimeState"] };
    const word = await start(profile, outcome(true, "Click in a table."));
    expect(messageOf(await readNotice(word))).toBe("Click in a table.");
  });

  test("falls back on the dialog when Office ignores the request for the pane", async () => {
    const word = await start({ ...PROFILES.windows, ignoresShowPane: true }, outcome(true, "Click in a table."));
    expect(messageOf(await readNotice(word))).toBe("Click in a table.");
  });

  test("says that it is working while a fit is slow, and takes that away afterwards", async () => {
    let finish;
    const word = await start(PROFILES.windows, () => new Promise((resolve) => (finish = resolve)));
    const command = word.command("fitTable");
    await until(() => word.dialogOpen);
    expect(word.dialogs.map((url) => messageOf(new URL(url)))).toEqual(["Fitting the table…"]);
    finish({ attention: false, message: "" });
    await command;
    await until(() => !word.dialogOpen);
  });

  test("names the cause when the fit throws", async () => {
    const word = await start(PROFILES.windows, () => Promise.reject(new Error("Word is busy.")));
    expect(messageOf(await readNotice(word))).toBe("The table could not be fitted. Word is busy.");
  });

  test("completes, and opens the pane, when the fit throws and no dialog will open", async () => {
    const word = await start({ ...PROFILES.windows, failing: ["Dialog"] }, () => Promise.reject(new Error("Busy.")));
    await word.command("fitTable");
    expect(word.paneShown).toBe(true);
  });

  test("fits once for a double click, and again for a later click", async () => {
    const fit = jest.fn(() => new Promise((resolve) => setTimeout(resolve, 100, { attention: false, message: "" })));
    const word = await start(PROFILES.windows, fit);
    await Promise.all([word.command("fitTable"), word.command("fitTable")]);
    expect(fit).toHaveBeenCalledTimes(1);
    await word.command("fitTable");
    expect(fit).toHaveBeenCalledTimes(2);
  });
});

test("the showPane action opens the pane, or says how to", async () => {
  const word = await start(PROFILES.windows, outcome(false, ""));
  await word.command("showPane");
  expect(word.paneShown).toBe(true);
  const older = await start(PROFILES.windows2019, outcome(false, ""));
  expect(messageOf(await readNotice(older, "showPane"))).toMatch(/Home tab/);
});
