import { FitError } from "../../../src/fit/errors";
import { openDocx } from "../../../src/ooxml/document";
import { Cancelled, Engine } from "../../../src/taskpane/engine/engine";
import { createResponder } from "../../../src/taskpane/engine/operations";
import { documentOf, wordyTable } from "../documents";

const [one, other] = openDocx(documentOf([wordyTable(2), wordyTable(3)])).tables.map(({ table }) => table);
const PLAN = { name: "plan", options: {} };
const tick = () => new Promise((resolve) => setTimeout(resolve));

/** Stands in for the browser's Worker, around the real responder. */
function engineWith({ stalls = false } = {}) {
  const workers = [];
  const engine = new Engine(() => {
    const respond = createResponder();
    const worker = {
      requests: [],
      terminate: jest.fn(),
      async postMessage(request) {
        worker.requests.push(request);
        if (stalls && workers.length === 1) return;
        const data = await respond(structuredClone(request));
        worker.onmessage({ data });
      },
    };
    workers.push(worker);
    queueMicrotask(() => worker.onmessage({ data: "ready" }));
    return worker;
  });
  return { engine, workers };
}

describe("the engine", () => {
  test("sends a table to its worker once, however many jobs follow", async () => {
    const { engine, workers } = engineWith();
    for (const table of [one, one, other, other]) await engine.run(table, PLAN);
    expect(workers.map(({ requests }) => requests.map(({ table }) => table))).toEqual([
      [one, undefined, other, undefined],
    ]);
  });

  test("reports limits that can't be met as such", async () => {
    const job = { name: "plan", options: { columns: [{ min: 20_000 }] } };
    await expect(engineWith().engine.run(one, job)).rejects.toThrow(FitError);
  });

  test.each([
    ["is cancelled", ({ engine }) => engine.cancel(), Cancelled],
    ["crashes", ({ workers }) => workers[0].onerror(), /worker stopped/],
  ])("ends a worker that %s, and starts another for the next job", async (_, interrupt, error) => {
    const { engine, workers } = engineWith({ stalls: true });
    const job = engine.run(one, PLAN);
    await tick();
    interrupt({ engine, workers });
    await expect(job).rejects.toThrow(error);
    expect((await engine.run(one, PLAN)).changed).toBe(true);
    expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
  });

  test("gives the same plan in the page when no worker can be started", async () => {
    const inPage = new Engine(() => {
      throw new Error("SecurityError");
    });
    expect(await inPage.run(one, PLAN)).toEqual(await engineWith().engine.run(one, PLAN));
  });
});
