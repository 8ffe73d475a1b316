// Keeps one release whole in one cache. Scripts and modules are named by their content, so a page can only ever load
// the files of its own release; an older cache stays until no tab can still be using it. Other files are asked of the
// host first, so that its headers hold and a site that was taken down is gone.
import { entry, files, name } from "aquacost:release";

interface WorkerEvent extends MessageEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

// TypeScript cannot hold the DOM's types and a service worker's in one project.
const worker = self as unknown as {
  registration: { scope: string; unregister(): Promise<boolean> };
  clients: { claim(): Promise<void>; matchAll(): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const PAGE = "index.html";
const NAMED_BY_CONTENT = /^assets\/|\.wasm$/;
const ANY_RELEASES_ENTRY = /assets\/page-\w+\.js/;
/** How long a silent network may keep a visitor from the cached copy. */
const PATIENCE_MS = 2500;

const { scope } = worker.registration;
// Other copies of the site may share this origin.
const prefix = `aquacost ${scope} `;
const current = prefix + name;

/** Some hosts answer for a missing file with a page of their own. */
const isPage = (response: Response): boolean => /html/.test(response.headers.get("content-type") ?? "");

async function keep(file: string, response: Response): Promise<void> {
  const body = await response.blob();
  const isOurs = file === PAGE ? (await body.text()).includes(entry) : file.endsWith(".html") || !isPage(response);
  if (!response.ok || !isOurs) throw new Error(`${file} is not this release's.`);
  // Copied, because a redirected response may not answer a navigation. The body is no longer encoded.
  const headers = new Headers(response.headers);
  for (const header of ["content-encoding", "content-length", "vary"]) headers.delete(header);
  await (await caches.open(current)).put(file, new Response(body, { headers }));
}

const cached = (file: string): Promise<Response | undefined> => caches.match(file, { cacheName: current });

/** Fetches whatever the cache lacks, and gives the files that are still missing. */
async function fill(): Promise<string[]> {
  const outcomes = await Promise.allSettled(
    files.map(async (file) => (await cached(file)) ?? keep(file, await fetch(file, { cache: "no-cache" }))),
  );
  return files.filter((_, at) => outcomes[at]?.status === "rejected");
}

async function install(): Promise<void> {
  const missing = await fill();
  const page = await (await cached(PAGE))?.text();
  // A release that cannot start must not replace one that can.
  if (!page || missing.some((file) => NAMED_BY_CONTENT.test(file) && page.includes(file)))
    throw new Error(`The server is between two releases, or lacks ${missing.join(", ")}.`);
  await worker.skipWaiting();
}

async function dropCaches(names: string[]): Promise<void> {
  await Promise.all(names.filter((other) => other.startsWith(prefix)).map((other) => caches.delete(other)));
}

async function dropOldReleases(): Promise<void> {
  if ((await worker.clients.matchAll()).length > 1) return;
  // Caches are listed oldest first, and one after ours is a newer release on its way in.
  const names = await caches.keys();
  await dropCaches(names.slice(0, Math.max(0, names.indexOf(current))));
}

async function retireIfTakenDown(): Promise<void> {
  const own = await fetch(location.href, { cache: "no-store" });
  if (!(own.status === 404 || own.status === 410 || (own.ok && isPage(own)))) return;
  await worker.registration.unregister();
  await dropCaches(await caches.keys());
}

async function hostFirst(file: string, event: WorkerEvent): Promise<Response> {
  const copy = await cached(file);
  const asked = fetch(event.request);
  if (!copy) return asked;
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([asked.catch(() => undefined), patience]);
  if (!answer || answer.status >= 500) return copy;
  if (file !== PAGE) return answer;

  const text = await answer.clone().text();
  if (text.includes(entry)) event.waitUntil(keep(file, answer.clone()));
  // Another release takes over only once its own worker has it whole.
  else if (ANY_RELEASES_ENTRY.test(text)) return copy;
  else event.waitUntil(retireIfTakenDown());
  return answer;
}

async function cacheFirst(file: string, request: Request): Promise<Response> {
  return (await cached(file)) ?? (await caches.match(file)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const file = url.slice(scope.length).replace(/[?#].*/, "") || PAGE;
  if (NAMED_BY_CONTENT.test(file)) event.respondWith(cacheFirst(file, event.request));
  else if (files.includes(file)) event.respondWith(hostFirst(file, event));
});
worker.addEventListener("message", (event) => {
  // A page says which release it is once it has loaded.
  if (!String(event.data).endsWith(entry)) return;
  const report = (missing: string[]): void => event.source?.postMessage({ missing });
  event.waitUntil(fill().then(report).then(dropOldReleases));
});
