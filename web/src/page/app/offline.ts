import type { Page } from "../state/page.js";

function reportMissing(page: Page, missing: string[]): void {
  if (missing.length > 0) console.warn(`aquacost: not kept for offline use: ${missing.join(", ")}`);
  // The rest, such as the icon and the embed, are the host's concern and not the visitor's.
  const needed = missing.filter((file) => /^assets\/(?!frame)/.test(file));
  if (needed.length > 0)
    page.notify({ text: `Part of aquacost will not work offline: ${needed.join(", ")} could not be fetched.` });
}

/** Has the site cached, and says when a newer release is ready or a part cannot be kept. */
export function keepOffline(page: Page, script: string): void {
  try {
    const workers = navigator.serviceWorker;
    let controlled = workers.controller !== null;
    workers.controller?.postMessage(script);
    workers.onmessage = ({ data }: MessageEvent<{ missing: string[] }>) => reportMissing(page, data.missing);
    workers.addEventListener("controllerchange", () => {
      if (controlled)
        page.notify({ text: "A new version is ready.", action: { label: "Reload", run: () => location.reload() } });
      else workers.controller?.postMessage(script);
      controlled = true;
    });
    workers
      .register("service-worker.js")
      .then((registration) => registration?.update())
      .catch((error: unknown) => controlled || console.warn(`aquacost: not kept for offline use: ${error}`));
  } catch {
    // There are no service workers over plain http, or where storage is blocked. The page works without them.
  }
}
