import type { Page } from "./state/page.js";

/** Has the site cached, and says when a newer release is ready. */
export function keepOffline(page: Page, script: string): void {
  try {
    const workers = navigator.serviceWorker;
    let controlled = workers.controller !== null;
    workers.controller?.postMessage(script);
    workers.addEventListener("controllerchange", () => {
      if (controlled)
        page.notify({ text: "A new version is ready.", action: { label: "Reload", run: () => location.reload() } });
      controlled = true;
    });
    workers
      .register("service-worker.js")
      .then((registration) => registration.update())
      .catch(() => undefined);
  } catch {
    // There are no service workers over plain http, or where storage is blocked. The page works without them.
  }
}
