import type { Reply, Request } from "./protocol";

/** Somewhere to run requests, one at a time. */
export interface Runner {
  send(request: Request): Promise<Reply>;
  stop(): void;
}

/** A host that forbids workers may fail to start one without saying so. */
const START_TIMEOUT_MS = 10_000;

/** A worker, or the page itself in a host that can't start one. */
export function startRunner(startWorker: () => Worker): Promise<Runner> {
  return inWorker(startWorker).catch(inPage);
}

async function inWorker(startWorker: () => Worker): Promise<Runner> {
  const worker = startWorker();
  const nextMessage = (): Promise<Reply> =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Reply>) => resolve(data);
      worker.onerror = worker.onmessageerror = () => reject(new Error("The background worker stopped."));
    });

  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await Promise.race([nextMessage(), new Promise((_, reject) => (timer = setTimeout(reject, START_TIMEOUT_MS)))]);
  } catch (error) {
    worker.terminate();
    throw error;
  } finally {
    clearTimeout(timer);
  }
  return {
    send(request) {
      worker.postMessage(request);
      return nextMessage();
    },
    stop: () => worker.terminate(),
  };
}

/** A request can't be interrupted here, but the page is drawn and takes clicks between one and the next. */
async function inPage(): Promise<Runner> {
  const { createResponder } = await import(/* webpackChunkName: "engine" */ "./operations");
  const respond = createResponder();
  return {
    async send(request) {
      await new Promise((resolve) => setTimeout(resolve));
      return respond(request);
    },
    stop() {},
  };
}
