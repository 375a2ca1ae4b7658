/**
 * Has the page for files stored for use offline. Call it once the page is usable, since it fetches every part.
 * Where service workers are not allowed, as in a private window, the page simply needs the network.
 */
export function keepForOffline(): void {
  navigator.serviceWorker?.register("service-worker.js").catch(() => {});
}
