import { type Edit, Form } from "../../components/form.js";
import { type Path, valueAt, withValue } from "../../components/paths.js";
import type { Page } from "../state/page.js";

export const isGiven = (value: unknown): boolean => value !== undefined && value !== "";

/**
 * A new part of the plant, such as a consumable. It is kept outside the plant until it has all that it needs, so that
 * the figures stand, and nothing turns red, while it is filled in.
 */
export class Draft<Part extends object> {
  constructor(
    private readonly page: Page,
    private readonly name: string,
    private readonly isWhole: (part: Partial<Part>) => boolean,
  ) {}

  get part(): Partial<Part> | undefined {
    return this.page.workspace.drafts.get(this.name) as Partial<Part> | undefined;
  }

  set(part: Partial<Part> | undefined): void {
    this.page.workspace.drafts.set(this.name, part);
    this.page.refresh();
  }

  /** A form that shows the draft at `place`, and puts it there once it is whole. With `place` at a list's end, it is a new entry. */
  formAt(outer: Form, place: Path): Form {
    const { workspace } = this.page;
    const holder = place.slice(0, -1);
    const isEntry = typeof place.at(-1) === "number";
    const placed = (part: object): [Path, unknown] =>
      isEntry ? [holder, [...((valueAt(workspace.plant, holder) as unknown[]) ?? []), part]] : [place, part];
    const edit: Edit = (path, value, typedIn) => {
      const part = withValue(this.part ?? {}, path.slice(place.length), value) as Partial<Part>;
      if (!this.isWhole(part)) return this.set(part);
      this.set(undefined);
      workspace.set(...placed(part), typedIn);
    };
    return new Form(outer.display, withValue(outer.plant, ...placed(this.part ?? {})), [], edit, false);
  }
}
