import type { Form } from "../../components/form.js";

/** What other folders draw inside the estimate. Each gives nothing until its part of the page has been fetched. */
export interface Slots {
  /** False while the first figure is being painted. */
  hasCome(): boolean;
  formEditor(form: Form): unknown;
  itemEditor(form: Form, index: number): unknown;
  assumptionFolds(form: Form): unknown;
  process(): unknown;
  builtPlants(): unknown;
  cheapest(): unknown;
  breakdown(): unknown;
}
