// Keeps one release whole in one cache. Scripts and modules are named by their content, so a page can only ever load
// the files of its own release; an older cache stays until no tab can still be using it.
import { entry, files, name } from "aquacost:release";

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

// TypeScript cannot hold the DOM's types and a service worker's in one project.
const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void>; matchAll(): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
// Other copies of the site may share this origin.
const prefix = `aquacost ${scope} `;
const current = prefix + name;

async function install(): Promise<void> {
  const fetched = await Promise.all(
    files.map(async (file) => {
      const response = await fetch(file, { cache: "no-cache" });
      if (!response.ok) throw new Error(`${file} answered ${response.status}`);
      // Copied, because a redirected response may not answer a navigation.
      return [
        file,
        new Response(await response.blob(), {
          headers: { "content-type": response.headers.get("content-type") ?? "" },
        }),
      ] as const;
    }),
  );
  const page = await fetched
    .find(([file]) => file === "index.html")?.[1]
    .clone()
    .text();
  if (!page?.includes(entry)) throw new Error("The server is between two releases.");
  const cache = await caches.open(current);
  await Promise.all(fetched.map(([file, response]) => cache.put(file, response)));
  await worker.skipWaiting();
}

async function dropOldReleases(): Promise<void> {
  if ((await worker.clients.matchAll()).length > 1) return;
  // Caches are listed oldest first, and one after ours is a newer release on its way in.
  const names = await caches.keys();
  const older = names.slice(0, Math.max(0, names.indexOf(current)));
  await Promise.all(older.filter((other) => other.startsWith(prefix)).map((other) => caches.delete(other)));
}

async function answer(request: Request): Promise<Response> {
  const address = request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  const own = await caches.match(address, { cacheName: current });
  return own ?? (await caches.match(address)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (event) => {
  if (event.request.method !== "GET" || !event.request.url.startsWith(scope)) return;
  event.respondWith(answer(event.request));
});
worker.addEventListener("message", (event) => {
  // A page says which release it is once it has loaded.
  if (String((event as unknown as MessageEvent).data).endsWith(entry)) event.waitUntil(dropOldReleases());
});
