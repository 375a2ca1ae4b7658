// Keeps a copy of the page for files, with the parts that it loads only on demand, so that it works offline after one
// visit. It sees only requests for the site's own files: a document is read in the page and never requested or sent.
import type { ServiceWorkerScope } from "./service-worker-scope";

declare const self: ServiceWorkerScope;

/** The build puts this in front of the script, so every new build is a new service worker with a cache of its own. */
declare const BUILD: { hash: string; files: string[] };

/** Caches are shared by a whole origin, which may hold other sites. */
const PREFIX = `fit-table ${self.registration.scope} `;
const CACHE = PREFIX + BUILD.hash;

const addressOf = (file: string): string => new URL(file, self.registration.scope).href;
const ADDRESSES = new Set(BUILD.files.map(addressOf));

async function store(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll([...ADDRESSES].map((address) => new Request(address, { cache: "no-cache" })));
}

async function dropOtherBuilds(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** A page comes from the network if it can, so that an update shows at once. Other files come from the cache first. */
async function respond(request: Request, address: string): Promise<Response> {
  const stored = await caches.match(address, { cacheName: CACHE });
  if (!stored) return fetch(request);
  return request.mode === "navigate" ? fetch(request).catch(() => stored) : stored;
}

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(dropOtherBuilds()));
self.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  if (event.request.method === "GET" && ADDRESSES.has(address)) event.respondWith(respond(event.request, address));
});
