/** Keeps a whole copy of one version of the site, for when the network fails. It never touches saved work. */

import { files, fingerprint } from "built:offline";

// TypeScript cannot have the types of a page and of a worker in one program.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** The milliseconds that a poor connection gets to answer. */
const patience = 2000;

const { scope } = self.registration;
// Caches belong to the origin, which may have several copies of the site.
const family = `pivot-tutor ${scope} `;
const cacheName = family + fingerprint;

async function install(): Promise<void> {
  const cache = await caches.open(cacheName);
  const keep = async (file: string): Promise<void> => {
    const response = await fetch(file, { cache: "no-cache" });
    if (!response.ok) throw new Error(`${file} is missing`);
    // Some hosts redirect index.html to its folder, and a page may not be opened from a redirected response.
    await cache.put(file, new Response(response.body, response));
  };
  await Promise.all(files.map(keep));
  // An open page has all of its code already, so the version may change under it.
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);
  await Promise.all(older.map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The network comes first, so a new version is in use from the first visit after it is published. */
async function respond(request: Request, file: string): Promise<Response> {
  const kept = await caches.match(file, { cacheName });
  if (!kept) return fetch(request);
  const fetched = fetch(request, { cache: "no-cache" }).catch(() => null);
  const late = new Promise<null>((resolve) => setTimeout(resolve, patience, null));
  const response = await Promise.race([fetched, late]);
  return response && response.status < 400 ? response : kept;
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  const file = url.slice(scope.length).replace(/[?#].*/, "") || "index.html";
  if (method === "GET" && url.startsWith(scope) && files.includes(file))
    event.respondWith(respond(event.request, file));
});
