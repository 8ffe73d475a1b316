import type { Plant } from "aquacost";
import { type Edit, Form } from "../../components/form.js";
import { pathText } from "../../components/paths.js";
import type { Page } from "../state/page.js";
import { exchangeRemedy } from "./exchange.js";

export function pageForm(page: Page): Form {
  const { workspace, display } = page;
  const { result, problems } = workspace.brief;
  const edit: Edit = (path, value, typedIn) =>
    path.length > 0 ? workspace.set(path, value, typedIn) : workspace.replace(value as Plant);
  return new Form(display, workspace.plant, problems, edit, true, {
    workedOut: result?.worked_out,
    explain: (path, title) => page.showDialog({ kind: "derivation", path: pathText(path), title }),
    remedy: (value, path) => exchangeRemedy(page, value, path),
  });
}
