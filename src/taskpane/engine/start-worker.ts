/** Webpack finds the worker's code by this exact form, and builds it as a file of its own. */
export function startWorker(): Worker {
  return new Worker(/* webpackChunkName: "worker" */ new URL("../worker/worker.ts", import.meta.url));
}
