// The page in Word. It is the task pane, and it also runs the ribbon's commands, whether or not it is on show.
import type { VNode } from "preact";
import { registerCommands } from "../../commands/ribbon";
import { loadLanguage } from "../../messages/languages";
import { message } from "../../messages/message";
import { speaker, type Language } from "../../messages/say";
import type { Parse } from "../../word/export/protocol";
import { officeLanguage, whenOfficeReady } from "../../word/host";
import { isPaneHidden, onVisibilityChange, trackVisibility } from "../../word/visibility";
import { openWordDocument } from "../../word/word-document";
import { Engine } from "../engine/engine";
import { startWorker } from "../engine/start-worker";
import { Session } from "../model/session";
import { WordCheck } from "../model/word-check";
import { wordSource } from "../model/word-source";
import { mount } from "../views/app";
import { useSay } from "../views/context";
import { lazy } from "../views/lazy";
import { NoteView } from "../views/note";
import { Pane } from "../views/pane";
import { ribbonReport } from "../views/wording";
import { services } from "./services";

const Help = lazy(async () => (await import(/* webpackChunkName: "help-view" */ "../views/help")).Help);

/** Word's exports get a worker of their own, so that reading a table never waits for a search. */
const parser = new Engine(startWorker);
const parse: Parse = (request) => parser.run("parse", undefined, request);

async function start(): Promise<{ session?: Session; language: Language }> {
  const { inWord, theme } = await whenOfficeReady();
  if (theme) document.documentElement.dataset.theme = theme;
  const [language] = await Promise.all([loadLanguage(officeLanguage()), inWord && trackVisibility()]);
  const { settings } = services;
  if (!inWord) {
    mount({ model: { onChange() {} }, settings, language, view: () => <NotInWord /> });
    return { language };
  }

  const session = new Session(wordSource(openWordDocument({ parse })), services);
  function followVisibility(): void {
    session.show({ hidden: isPaneHidden() });
    if (isPaneHidden()) return;
    // The code for a preview loads while Word is asked for the table. A failure shows when that code is needed.
    parser.run("prepare", undefined, { forParsing: true }).catch(() => {});
    services.engine.run("prepare", undefined, {}).catch(() => {});
  }
  followVisibility();
  onVisibilityChange(followVisibility);
  addEventListener("blur", () => session.leave());
  session.watch();
  const check = new WordCheck(session, parse);
  mount({ model: session, settings, language, view: () => <Pane session={session} help={<Help check={check} />} /> });
  return { session, language };
}

function NotInWord(): VNode {
  const say = useSay();
  // The start-up guard has noted this.
  const what = document.documentElement.dataset.blocked;
  return (
    <main class="help">
      <NoteView whole tone="info" text={message("pane/not-in-word")} />
      {what && <NoteView whole tone="warning" text={message("start/blocked", { what })} />}
      <a href="index.html">{say("pane/go-to-files")}</a>
    </main>
  );
}

const started = start();

registerCommands({
  async fitSelected() {
    const { session, language } = await started;
    const say = speaker(services.settings.read().unit, language);
    if (!session) return { attention: true, message: say("pane/not-in-word") };
    return ribbonReport(await session.fitInOneClick(), say);
  },
});
