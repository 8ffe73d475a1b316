import "./styles/page.css";
import { load } from "aquacost";
import { messageOf } from "../components/element.js";
import { App } from "./app.js";
import { keepOffline } from "./offline.js";

const status = document.getElementById("status") as HTMLElement;

load().then(
  (engine) => {
    const app = new App(engine);
    status.replaceWith(app);
    if (AQUACOST_IS_SITE) keepOffline(app, import.meta.url);
  },
  (error: unknown) => {
    status.role = "alert";
    status.textContent = `aquacost could not load its calculation module: ${messageOf(error)}. It needs a browser from 2023 or later, with WebAssembly switched on. Your saved plants are untouched.`;
  },
);
