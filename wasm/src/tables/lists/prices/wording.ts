// What estimators call their totals, their mark-ups and their running costs.

const only = (...words: string[]): RegExp =>
  new RegExp(String.raw`^(?:[^\p{L}]*(?:${words.join("|")})(?!\p{L}))+[^\p{L}]*$`, "iu");
const withoutAsides = (label: string): string => label.slice(0, 200).replace(/\([^()]*\)|\[[^[\]]*\]/g, " ");

const OPERATION = "o ?(?:&|and|\\+) ?m|opex|operating|operations?|operational|running|recurring";
const FILLER = "and|of|the|for|with|incl|including|excl|excluding|before|after|estimated?|costs?|expenses?";

const SUMMARY = only(
  "sub-?totals?|totals?|grand|sum|overall|net|gross|all-in|rounded|say|altogether|carried|brought|forward|summary",
  "project|construction|capital|capex|contract|bid|base|tender|budget|investment|direct|indirect|installed|equipment",
  "hard|soft|due|gmp|opinion|probable|engineer['’]?s|price|amount|value|opcc|tic|tpc|tci|annual|yearly",
  OPERATION,
  FILLER,
);
const SUMS_UP =
  /total|\b(sum|costs?|price|amount|value|estimate|budget|bid|capex|investment|forward|say|opcc|tpc|gmp)\b/i;

/** "Construction cost" or "Base bid": words that name no thing, only a sum. */
export function isSummary(label: string): boolean {
  const words = withoutAsides(label);
  return SUMMARY.test(words) && SUMS_UP.test(words);
}

/** Also "Headworks subtotal"; and "Total organic carbon analyzer", so this alone settles nothing. */
export function saysTotal(label: string): boolean {
  return /\b(sub-? ?)?totals?\b/i.test(label) || isSummary(label);
}

const DERIVED = [
  /\b(present (worth|value)|npv|npw|life[- ]?cycle|whole[- ]life|annuali[sz]ed|levell?i[sz]ed|equivalent annual|debt service)\b/i,
  /^\W*(unit |capital |total )?(costs?|price|\$) ?(per\b|\/) ?(?!y(ea)?r|annum|mo)/i,
  /\b(low|high|lower|upper)[- ](range|end|bound|limit|estimate)\b|^\W*(low|high)\W*[-+−]? ?\d+ ?%|\b(accuracy|estimate|expected) range\b/iu,
];

/** "Present worth", "Cost per gallon" or "High range (+50 %)": a figure worked out from the costs, and no cost. */
export function namesResult(label: string): boolean {
  return DERIVED.some((words) => words.test(label.slice(0, 200))) && !namesMachine(label);
}

/** "Annual energy savings" or "Salvage value". */
export function namesIncome(label: string): boolean {
  return /\b(savings|revenues?|income|(salvage|residual) value|(water|power|energy|product) sales)\W*$/i.test(
    withoutAsides(label),
  );
}

const MACHINE = new RegExp(
  String.raw`\b(?:${[
    "pump|tank|blower|valve|gate|mixer|skid|package|generator|screen|filter|press|centrifuge|clarifier|conveyor|crane",
    "hoist|compressor|motor|meter|analy[sz]er|panel|transformer|boiler|fan|basin|vessel|silo|dryer|feeder|mcc|vfd",
  ].join("|")})(?: (?:no\.? ?|#)?\w{1,2})?$`,
  "i",
);

/** One machine, as "Blower 2" is and "Blowers" is not. */
export function namesMachine(label: string): boolean {
  return MACHINE.test(withoutAsides(label).trim());
}

const MARKUP = only(
  "contingenc(?:y|ies)|overheads?|profit|oh? ?& ?p|mark-?ups?|margin|fees?|escalation|inflation|bonds?|bonding|insurances?",
  "tax(?:es)?|vat|gst|engineering|design|legal|admin(?:istration|istrative)?|management|cm|esdc|permit(?:s|ting)",
  "inspection|supervision|conditions|requirements|preliminaries|unforeseen|undefined|indirects?",
  "general|contractor(?:['’]?s)?|gc|owner(?:['’]?s)?|project|construction|sales|use|services|during|allowance|fiscal",
  "scope|bid|estimating|to|at|on|mid-?point|performance|payment|builder(?:['’]?s)?|risk|percent|subtotal|above|direct",
  FILLER,
);
const MARKUP_ITSELF =
  /contingenc|overhead|profit|& ?p\b|mark-?up|margin|\bfee|escalat|inflat|bond|insur|\b(tax|vat|gst|cm|esdc)|engineering|design|legal|admin|management|inspection|supervision|general (cond|req)|prelim|unforeseen|indirect/i;

/** "Contingency" or "Contractor's overhead and profit", but not "Overhead crane". */
export function namesMarkup(label: string): boolean {
  const words = withoutAsides(label);
  return MARKUP.test(words) && MARKUP_ITSELF.test(words);
}

/** The percentage in a name, as a fraction. */
export function shareIn(label: string): number | undefined {
  const number = /(?<![\d.,]|x ?)(\d+(?:[.,]\d+)?) ?(?:%|percent\b)/i.exec(label)?.[1];
  return number === undefined ? undefined : Number(number.replace(",", ".")) / 100;
}

const YEARLY = /\b(annual(ly)?|yearly|per (year|yr|annum)|(a|each|every) year|p\.a\b)|\/ ?(yr|year|annum)\b/i;
const MONTHLY = /\b(monthly|weekly|daily|quarterly|per (month|week|day))\b|\/ ?(mo|month)\b/i;
/** The "5,000 t/yr" of a dryer is its size. */
const THROUGHPUT = /\d[\d,. ]*[^\s\d$%.,][^,;()$]{0,20}?(\/ ?|\bper |\ba )(yr|year|annum|month|mo|week|day)\b/gi;
const OPERATING = only(OPERATION, "annual|yearly|maintenance|budget|total|plant|per|year|yr|fixed|variable", FILLER);
const RUNNING = only(
  "electricity|power|energy|gas|fuel|chemicals?|consumables|staff(?:ing)?|operators?|salaries|wages|maintenance",
  "sludge|hauling|disposal|membrane|media|lamp|carbon|replacements?|service|contract|consumption|use|usage|lease",
  FILLER,
);
const BILLS =
  /\b(salar(y|ies)|wages|payroll|(electric(ity)?|energy|power|chemical|polymer|fuel|gas|disposal|utility|operator) (costs?|bills?|use|usage|consumption|charges?|fees?|time))\b/i;
/** What is used up, and what is done again and again. */
const SUPPLIES =
  /^\W*((natural )?gas|diesel|propane|(sodium )?hypochlorite|bleach|chlorine|alum|ferric chloride|caustic( soda)?|polymer|methanol|antiscalant|lab(oratory)? (testing|analys[ie]s|fees)|repairs( (and|&) \w+)?|(\w+ )?(discharge|sewer|tipping) (fees|charges))\W*$/i;
const NOW_AND_THEN =
  /\b(every|each|per) (\d+|two|three|five|ten|other) (years?|yrs?|months?)\b|\b(bi|semi)-?(annual|ennial)/i;
/** These are bought once, with the plant. */
const ONE_OFF =
  /\b(manuals?|training|building|room|shop|facility|cent(er|re)|tank|storage|main|platform|vehicle|spares?)\b/i;

/** Whether a name says that its sum comes every year, or only may. */
export function recurrenceOf(label: string): "yearly" | "perhaps" | undefined {
  const name = label.slice(0, 200).replace(THROUGHPUT, " ");
  const words = withoutAsides(name);
  const isLumped = /present (worth|value)|\b(npv|pw|capitali[sz]ed|annuali[sz]ed|first)\b|\d+[- ](years?|yrs?)\b/i;
  const operates = new RegExp(`\\b(${OPERATION})\\b`, "i").test(name) && !ONE_OFF.test(name);
  if (NOW_AND_THEN.test(label)) return "perhaps";
  if (YEARLY.test(name)) return isLumped.test(name) || ONE_OFF.test(name) || namesMachine(name) ? "perhaps" : "yearly";
  if (MONTHLY.test(name) && !ONE_OFF.test(name) && !namesMachine(name)) return "perhaps";
  if (operates && OPERATING.test(words) && !isLumped.test(name)) return "yearly";
  const byThroughput = name !== label && /haul|dispos|electricity|purchase|supply|consum/i.test(name);
  const runs =
    RUNNING.test(words) &&
    /electricity|energy|fuel|chemicals|consumables|staff|operator|salar|wages|maint|hauling|replacement|lease|service contract|^power( costs?)?$/i.test(
      words.trim(),
    );
  return (operates && !namesMachine(name)) || runs || BILLS.test(name) || SUPPLIES.test(words) || byThroughput
    ? "perhaps"
    : undefined;
}

const INTERVALS: [words: RegExp, interval: string][] = [
  [/\b(daily|per day)\b/i, "day"],
  [/\b(weekly|per week)\b/i, "week"],
  [/\bquarterly\b/i, "3 month"],
  [/\bsemi-?annual/i, "6 month"],
  [/\b(biennial|every (other|two) years?\b)/i, "2 yr"],
];

/** How often a text says that something recurs, as a unit of time, where that is not every year or month. */
export function intervalIn(text: string): string | undefined {
  const [, number, unit] = /\b(?:every|each|per) ([1-9]\d?) (y|mo)/i.exec(text) ?? [];
  if (number) return `${number} ${unit?.toLowerCase() === "y" ? "yr" : "month"}`;
  return INTERVALS.find(([words]) => words.test(text))?.[1];
}

/** A remark, or a cell in a column of kinds, that says no more than "every year". */
export function isYearlyRemark(text: string): boolean {
  return (
    text.length < 40 &&
    (YEARLY.test(text) || /^(o ?& ?m|opex|operating|recurring)/i.test(text)) &&
    /^\W*((annual(ly)?|yearly|per|a|each|every|year|yr|annum|p\.a|o ?& ?m|opex|operating|recurring|costs?)\W*)+$/i.test(
      text,
    )
  );
}

/** A remark that gives another frequency, such as "Monthly" or "Every 7 years". */
export function isRecurringRemark(text: string): boolean {
  return text.length < 20 && (MONTHLY.test(text) || NOW_AND_THEN.test(text));
}

/** What stands in place of the price of something that is not to be paid for here. */
export const UNPRICED =
  /^(incl(uded|\.)?( (in|with|under|above|below)\b.*)?|n\.?i\.?c\.?|n\/c|no (charge|cost)|by (owner|others)|excl(uded|\.)?|not (used|included|required))$/i;
