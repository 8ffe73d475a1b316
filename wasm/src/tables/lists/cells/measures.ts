// The units of measure of a bill of quantities. They are never converted: a price is for one of whatever is counted.
import { readCount } from "./counts.js";

const MEASURE = [
  String.raw`[cslv]\.? ?[fy]\.?|[blce]cy|sfca|vlf|mbf|msf|cwt|ac(?:res?)?|mi(?:les?)?|sta`,
  String.raw`(?:(?:cu|sq|lin)\.? ?)?(?:yds?|ft|m)\.?[23²³]?|lm|rm|km|ha`,
  "tons?|tonnes?|tn|mt|t|lbs?|kgs?|k?gal(?:lons?|s)?|kwh|mwh",
  "hrs?|hours?|mh|days?|wks?|weeks?|mos?|months?|yrs?|years?|fte",
  String.raw`allow(?:ance)?|al|job|sum|ea(?:ch)?|l\.?s\.?`,
].join("|");
const AFTER_NUMBER = new RegExp(String.raw`^(.*\d) ?(${MEASURE})$`, "i");
const PER_MEASURE = new RegExp(String.raw` ?(?:/ ?|\bper )(${MEASURE})$`, "i");
const PER_YEAR = / ?(?:\/ ?(?:yr|year|annum|a)|\bper (?:yr|year|annum)|\ba year|\bp\.? ?a\.?|\bannually|\byearly)$/i;

const PER_MONTH = / ?(?:\/ ?(?:mo|month)|\bper month|\ba month|\bmonthly)$/i;

export type Period = "yr" | "month";

/** Whether it counts whole things, as `EA` and `LS` do. */
export function isPiece(measure: string): boolean {
  return measure === "" || readCount(`1 ${measure}`) !== undefined;
}

/** `$45,000/yr` as its sum and how often that falls due. */
export function splitPeriod(text: string): { rest: string; period: Period | undefined } {
  const period = PER_YEAR.test(text) ? "yr" : PER_MONTH.test(text) ? "month" : undefined;
  return { rest: text.replace(period === "yr" ? PER_YEAR : PER_MONTH, ""), period };
}

/** `12.5 CY` as its number and its measure. */
export function splitQuantity(text: string): { number: string; measure: string } {
  const [, number = text, measure = ""] = AFTER_NUMBER.exec(text) ?? [];
  return { number, measure };
}

/** `$900/CY` as its sum and its measure. */
export function splitPrice(text: string): { sum: string; measure: string } {
  return { sum: text.replace(PER_MEASURE, ""), measure: PER_MEASURE.exec(text)?.[1] ?? "" };
}
