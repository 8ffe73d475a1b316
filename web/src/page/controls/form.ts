import { Form } from "../../components/form.js";
import { pathText } from "../../components/paths.js";
import type { Page } from "../state/page.js";
import { exchangeRemedy } from "./exchange.js";

export function pageForm(page: Page): Form {
  const { workspace, display } = page;
  const { result, problems } = workspace.brief;
  return new Form(display, workspace.plant, problems, (...edit) => workspace.set(...edit), true, {
    workedOut: result?.worked_out,
    explain: (path, title) => page.showDialog({ kind: "derivation", path: pathText(path), title }),
    remedy: (value, path) => exchangeRemedy(page, value, path),
  });
}
