import { openDocx } from "../../../src/ooxml/document";
import { Engine } from "../../../src/taskpane/engine/engine";
import { Cancelled } from "../../../src/taskpane/engine/errors";
import { createResponder } from "../../../src/taskpane/worker/responder";
import { documentOf, wordyTable } from "../documents";
import { servicesInThread } from "../services";

const { tables } = openDocx(documentOf([2, 3, 4, 5, 6].map((seed) => wordyTable(2, seed))));
const inputs = tables.map(({ table }) => ({ subject: { kind: "table", table } }));
const plan = (engine, input, options = {}, control?) => engine.run("plan", input, { path: [0], options }, control);

/** Stands in for the browser's Worker, around the real responder. */
function engineWith({ stalls = false } = {}) {
  const workers = [];
  const engine = new Engine(() => {
    const respond = createResponder((data) => worker.onmessage({ data }));
    const worker = {
      requests: [],
      terminate: jest.fn(),
      postMessage(request) {
        worker.requests.push(request);
        if (!stalls || workers.length > 1) respond(request);
      },
    };
    workers.push(worker);
    queueMicrotask(() => worker.onmessage({ data: "ready" }));
    return worker;
  });
  return { engine, workers };
}

afterEach(() => jest.useRealTimers());

describe("the engine", () => {
  test("sends a table to its worker once, and again only after it has had to forget it", async () => {
    const { engine, workers } = engineWith();
    for (const index of [0, 0, 1, 2, 3, 4, 4, 0]) await plan(engine, inputs[index]);
    const jobs = workers[0].requests.filter(({ input }) => input);
    expect(jobs.map(({ input }) => Number(Boolean(input.subject))).join("")).toBe("10111101");
  });

  test("reports limits that can't be met by their code", async () => {
    const job = plan(engineWith().engine, inputs[0], { columns: [{ min: 20_000 }] });
    await expect(job).rejects.toMatchObject({ detail: { code: "limits/too-narrow" } });
  });

  test("ends a worker that ignores Cancel, and gives its other jobs to a new one", async () => {
    jest.useFakeTimers();
    const { engine, workers } = engineWith({ stalls: true });
    const controller = new AbortController();
    const [cancelled, other] = [plan(engine, inputs[0], {}, controller), plan(engine, inputs[1])];
    controller.abort();
    await expect(cancelled).rejects.toThrow(Cancelled);
    await jest.advanceTimersByTimeAsync(5000);
    expect((await other).plan.changed).toBe(true);
    expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
  });

  test("reports a crash, and starts another worker for the next job", async () => {
    const { engine, workers } = engineWith({ stalls: true });
    const job = plan(engine, inputs[0]);
    await new Promise((resolve) => setTimeout(resolve));
    workers[0].onerror();
    await expect(job).rejects.toThrow(/stopped unexpectedly/);
    expect((await plan(engine, inputs[0])).plan.changed).toBe(true);
  });

  test("reports the progress of a survey, which stops when it is cancelled", async () => {
    const { engine } = engineWith();
    const controller = new AbortController();
    const onProgress = jest.fn(() => controller.abort());
    const input = { subject: { kind: "document", tables } };
    const survey = engine.run("survey", input, { options: {} }, { signal: controller.signal, onProgress });
    await expect(survey).rejects.toThrow(Cancelled);
    expect(onProgress.mock.calls).toEqual([[0, 5]]);
  });

  test("gives the same plan in the page when no worker can be started", async () => {
    expect(await plan(servicesInThread().engine, inputs[0])).toEqual(await plan(engineWith().engine, inputs[0]));
  });
});
