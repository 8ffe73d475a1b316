import "./styles/page.css";
import { load } from "aquacost";
import { browserIsTooOld } from "../browser-floor.js";
import { messageOf } from "../components/element.js";

import { App } from "./app/app.js";
import { keepOffline } from "./app/offline.js";

const status = document.getElementById("status") as HTMLElement;

if (!browserIsTooOld()) {
  load().then(
    (engine) => {
      const app = new App(engine);
      status.replaceWith(app);
      if (AQUACOST_IS_SITE) keepOffline(app, import.meta.url);
    },
    (error: unknown) => {
      status.setAttribute("role", "alert");
      status.textContent = `aquacost could not load its calculation module: ${messageOf(error).replace(/\.$/, "")}. It needs WebAssembly, which a locked-down browser may switch off. Your saved plants are untouched.`;
    },
  );
  // A browser's first number format is slow, so it is made while the module is on its way.
  (0).toLocaleString();
}
