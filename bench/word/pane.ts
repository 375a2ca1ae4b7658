// The pane's own model, on a document in the simulated Word. There is no page, and the worker's jobs run in place.
import { storedSettings } from "../../src/document/settings";
import { Engine } from "../../src/taskpane/engine/engine";
import { Session } from "../../src/taskpane/model/session";
import { wordSource } from "../../src/taskpane/model/word-source";
import { openWordDocument } from "../../src/word/word-document";
import { connectNode, SimulatedWord } from "../../test/word/simulated";
import type { Profile } from "../../test/word/simulated/profiles";
import { costOf, rest, type Cost } from "../../test/word/watching";

export interface Pane {
  word: SimulatedWord;
  session: Session;
  /** Does something, and waits for all that the pane does about it. */
  act(action: () => unknown): Promise<Cost>;
}

export async function openPane(bytes: Uint8Array, profile: Profile): Promise<Pane> {
  const word = await connectNode(new SimulatedWord(bytes, profile));
  const document = openWordDocument();
  const engine = new Engine(() => {
    throw new Error("There are no workers here.");
  });
  const settings = storedSettings({ read: () => undefined, write: () => {} }, "en");
  const session = new Session(wordSource(document), { settings, engine, logError: console.error });
  const act = (action: () => unknown): Promise<Cost> =>
    costOf(word, async () => {
      await action();
      await rest(document);
      await session.table.preview.settled();
      await session.document.settled();
    });
  await act(() => {
    session.show({ hidden: false });
    session.watch();
  });
  return { word, session, act };
}
