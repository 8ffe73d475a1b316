import { formatUnit, isFormula, isUncertain, type PartialResult, type Plant } from "aquacost";
import type { TemplateResult } from "lit";
import type { Display } from "../../components/display.js";
import { tableView } from "../../components/table.js";
import { inWords, lowerFirst } from "../../components/words.js";
import type { Flowsheet, Pipe } from "./flowsheet.js";

const RESULT_UNIT = "m3/day";
const LEAST_LABELED = 0.001;

/** The unit in which the plant's feed is given, itself or through a variable. */
function typedFlowUnit(display: Display, plant: Plant): string | undefined {
  const [feed] = [plant.feeds ?? []].flat();
  const central = (value: unknown): unknown => (isUncertain(value) ? value.value : value);
  const given = central(feed?.flow ?? feed?.delivers?.flow);
  const names = isFormula(given) ? display.engine.formulaNames(given).names.map(({ name }) => name) : [];
  return [given, ...names.map((name) => central(plant.variables?.[name]))]
    .map((value) => display.engine.readQuantity(String(value))?.unit ?? "")
    .find((unit) => unit !== "" && Number.isFinite(display.convert(1, RESULT_UNIT, unit)));
}

/** What is in each pipe, in the reader's units. */
export class Water {
  readonly unit: string;
  readonly solutes: string[];
  readonly #factor: number;

  constructor(
    private readonly display: Display,
    plant: Plant,
    private readonly result: PartialResult | null,
  ) {
    const typed = typedFlowUnit(display, plant);
    const unit = typed
      ? display.unitFor(typed, RESULT_UNIT)
      : display.engine.customaryUnit(RESULT_UNIT, display.system);
    this.unit = formatUnit(unit);
    this.#factor = display.convert(1, RESULT_UNIT, unit);
    this.solutes = [...new Set(Object.values(result?.streams ?? {}).flatMap(({ solutes }) => Object.keys(solutes)))];
  }

  #flowIn({ outlet, drawer }: Pipe): number {
    const stream = this.result?.streams?.[outlet.name];
    const links = this.result?.links?.filter((link) => link.stream === outlet.name && link.to === drawer) ?? [];
    const drawn = links.length > 0 ? links.reduce((sum, { flow }) => sum + flow, 0) : undefined;
    const flow = drawer === undefined ? stream && stream.flow * stream.leaves : drawn;
    return (flow ?? Number.NaN) * this.#factor;
  }

  /** A dash where the balance has a problem. */
  flowIn(pipe: Pipe): string {
    return this.display.number(this.#flowIn(pipe));
  }

  /** Short enough to stand beside its pipe, though screenings are a hundred-thousandth of the sewage. */
  labelOf(pipe: Pipe): string {
    const flow = this.#flowIn(pipe);
    if (!(flow > 0 && flow < 10 * LEAST_LABELED)) return this.flowIn(pipe);
    return flow < LEAST_LABELED ? `<${this.display.exact(LEAST_LABELED)}` : this.display.exact(flow, 2);
  }

  /** mg/L, in the order of `solutes`. */
  solutesIn({ outlet }: Pipe): string[] {
    return this.solutes.map((name) => this.display.number(this.result?.streams?.[outlet.name]?.solutes[name]));
  }
}

/** `Centrifuge cake to Hauling` */
export function pipeName({ from, to, kind, byproduct, isProduct }: Pipe): string {
  const source = `${from.title} ${byproduct}`.trim();
  if (to.kind === "exit")
    return `${source}, leaving ${isProduct || kind === "main" ? `as ${lowerFirst(to.title)}` : "the plant"}`;
  return `${source} ${kind === "recycle" ? "back " : ""}to ${to.title}`;
}

export function streamTable({ pipes }: Flowsheet, water: Water): TemplateResult {
  return tableView(
    "Streams",
    ["Stream", `Flow, ${water.unit}`, ...water.solutes.map((name) => `${inWords(name)}, mg/L`)],
    pipes.map((pipe) => [pipeName(pipe), water.flowIn(pipe), ...water.solutesIn(pipe)]),
  );
}
