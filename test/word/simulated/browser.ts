import { existsSync } from "node:fs";
import { clientFile, externalScript, HOSTED } from "./client";

/**
 * Makes a Playwright page an add-in page of `word`; call it before the page loads. Office.js is served from
 * node_modules, so nothing goes to the network.
 */
export async function connectPage(word, page) {
  await page.route(`${new URL(HOSTED).origin}/**`, (route) => {
    const path = clientFile(route.request().url());
    return existsSync(path) ? route.fulfill({ path, headers: { "Access-Control-Allow-Origin": "*" } }) : route.abort();
  });
  const send = (id, payload) =>
    page
      .evaluate(([id, payload]) => window.simulatedWordEvent(id, payload), [id, payload])
      // As in Word, an event is lost if no page is there to take it.
      .catch(() => {});
  word.attach(send);
  page.on("request", (request) => request.isNavigationRequest() && word.attach(send));
  await page.exposeFunction("simulatedWordHost", (message) => word.receive(message));
  await page.addInitScript(externalScript(word.profile));
}
