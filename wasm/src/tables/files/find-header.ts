// Where a table starts. This also decides the delimiter of a text file: the one that makes the widest header.
import { type Cell, cellText, looseName, type Row } from "./grid.js";

/** How many rows of title and notes may stand above the header. */
export const HEADER_SEARCH_ROWS = 50;

/** The likeliest first: a title block may well have a "Type" of its own, and "Equipment" often holds names. */
const METHOD_HEADERS = ["method", "equipmenttype", "type", "equipment"];

/** How well a cell would do as the header of the methods: 0 is best, and -1 not at all. */
export function methodHeaderRank(cell: Cell): number {
  return METHOD_HEADERS.indexOf(looseName(cellText(cell)));
}

function topRows(rows: Row[]): Cell[][] {
  return rows.slice(0, HEADER_SEARCH_ROWS).map(({ cells }) => cells.filter((cell) => cell !== null));
}

/** The position in `rows` of the row that heads a column of methods, or -1. */
export function findHeader(rows: Row[]): number {
  const top = topRows(rows);
  const places = METHOD_HEADERS.map((_, rank) =>
    top.findIndex((cells) => cells.length > 1 && cells.some((cell) => methodHeaderRank(cell) === rank)),
  );
  return places.find((place) => place >= 0) ?? -1;
}

/** Headers of a column of names, the likeliest first. */
export const NAME_HEADERS = [
  "itemdescription",
  "description",
  "equipment",
  "equipmentname",
  "name",
  "particulars",
  "descriptionofwork",
  "workdescription",
  "scopeofwork",
  "scope",
  "workitem",
  "costitem",
  "component",
  "item",
  "biditem",
  "lineitem",
  "tag",
  "tagno",
  "process",
  "unitprocess",
  "treatmentprocess",
  "processstep",
  "treatmentstep",
  "unitoperation",
  "technology",
  "treatment",
];

/** The position of the header of a list, or of a sheet of quotes; or -1. */
export function findAnyHeader(rows: Row[]): number {
  const top = topRows(rows);
  const listed = findHeader(rows);
  const priced = top.findIndex(
    (cells) =>
      cells.some((cell) => NAME_HEADERS.includes(looseName(cellText(cell)))) &&
      cells.some((cell) => /^(\p{L}+[ _]){0,2}(cost|price|amount|rate|quote|total)\b/iu.test(cellText(cell))),
  );
  const methods = top[listed] ?? [];
  const isPlainlyList =
    methods.some((cell) => methodHeaderRank(cell) === 0) || methods.length > (top[priced]?.length ?? 0);
  return isPlainlyList ? listed : priced;
}

/** The header, or else the first row that is no mere title, for the user to put right. */
export function likeliestHeader(rows: Row[]): number {
  const found = findAnyHeader(rows);
  if (found >= 0) return found;
  const top = topRows(rows);
  const first = top.findIndex((cells) => cells.length > 1);
  // A title block has its "Name:" too, but a header is followed by a row as wide.
  const named = top.findIndex(
    (cells, at) =>
      cells.length >= (top[first]?.length ?? 0) &&
      cells.length > 1 &&
      at + 1 < top.length &&
      cells.some((cell) => NAME_HEADERS.includes(looseName(cellText(cell))) && !cellText(cell).endsWith(":")),
  );
  return named >= 0 ? named : first;
}
