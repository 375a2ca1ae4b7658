// Starts a worker. In a host that has none, the same code runs in the page.
import type { Reply, Request } from "./protocol";

export interface Runner {
  send(request: Request): void;
  stop(): void;
}

interface Listener {
  onReply(reply: Reply): void;
  onCrash(): void;
}

/** A host that forbids workers may fail to start one without saying so. */
const START_TIMEOUT_MS = 10_000;

export function startRunner(startWorker: () => Worker, listener: Listener): Promise<Runner> {
  return inWorker(startWorker, listener).catch(() => inPage(listener));
}

async function inWorker(startWorker: () => Worker, { onReply, onCrash }: Listener): Promise<Runner> {
  const worker = startWorker();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    // A worker's first message says that it is ready.
    await new Promise((resolve, reject) => {
      Object.assign(worker, { onmessage: resolve, onerror: reject });
      timer = setTimeout(reject, START_TIMEOUT_MS);
    });
  } catch (error) {
    worker.terminate();
    throw error;
  } finally {
    clearTimeout(timer);
  }
  worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
  worker.onerror = worker.onmessageerror = onCrash;
  return { send: (request) => worker.postMessage(request), stop: () => worker.terminate() };
}

/** A search can't be interrupted here, but the page is drawn and takes clicks between one and the next. */
async function inPage({ onReply }: Listener): Promise<Runner> {
  const { createResponder } = await import("../worker/responder");
  let stopped = false;
  const respond = createResponder((reply) => stopped || onReply(reply));
  return { send: (request) => void setTimeout(respond, 0, request), stop: () => void (stopped = true) };
}
