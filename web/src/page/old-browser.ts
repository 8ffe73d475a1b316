// A script of its own, in old syntax, since a browser that needs the message may not even parse the page's.
import { browserIsTooOld, TOO_OLD } from "../browser-floor.js";

if (browserIsTooOld()) {
  const status = document.getElementById("status") as HTMLElement;
  status.setAttribute("role", "alert");
  status.textContent = TOO_OLD;
}
