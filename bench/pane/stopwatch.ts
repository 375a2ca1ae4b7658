// Times things inside a page, where the delays of driving the browser don't count. The page's side is given as text,
// because tsx would add helpers of its own to functions.
import type { Page } from "playwright-core";

/** Call it before the page loads. */
export function addStopwatch(page: Page): Promise<unknown> {
  return page.addInitScript(`
    window.marks = {};
    // The first parse is of the table that Word has just exported.
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      if (request.name === "parse") marks.given ??= performance.now();
      post.call(this, request);
    };
    addEventListener("change", () => (marks.given ??= performance.now()), true);
    addEventListener("click", () => (marks.given ??= performance.now()), true);

    /** Resolves with the time of the first change to the page after which the test holds. Painting is done by then. */
    window.when = (test) => new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!test()) return;
        observer.disconnect();
        queueMicrotask(() => resolve(performance.now()));
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    });
  `);
}

/** The milliseconds from the input that `act` brings until `condition`, an expression, holds in the page. */
export async function timeUntil(page: Page, condition: string, act: () => unknown): Promise<number> {
  await page.evaluate(`marks = {}; window.reached = when(() => ${condition}); 0`);
  await act();
  return page.evaluate("reached.then((end) => end - marks.given)");
}

/** The longest that the page's own thread was busy at a stretch, from the input that `work` brings until its end. */
export async function longestTask(page: Page, work: () => Promise<unknown>): Promise<number> {
  // Chromium reports only tasks of over 50 ms. A timer that is due every few milliseconds is late by any task.
  await page.evaluate(`{
    let last = performance.now();
    window.longest = 0;
    marks = {};
    window.ticking = setInterval(() => {
      if (marks.given) longest = Math.max(longest, performance.now() - Math.max(last, marks.given));
      last = performance.now();
    }, 4);
  }`);
  await work();
  return page.evaluate("new Promise((done) => setTimeout(() => done((clearInterval(ticking), longest)), 50))");
}
