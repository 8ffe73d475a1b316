import type { Workspace } from "../state/workspace.js";

/** What heads a report. It is kept in this browser beside the plant, and is no part of a plant file or a link. */
export interface Details {
  title: string;
  client: string;
  author: string;
  /** `2026-03-31`; empty for today. */
  date: string;
  withWorking: boolean;
}

const BLANK: Details = { title: "", client: "", author: "", date: "", withWorking: false };
/** For a browser that stores nothing. */
const remembered = new Map<string, Details>();

export function detailsOf({ storage, id }: Workspace): Details {
  try {
    const stored = remembered.get(id) ?? JSON.parse(storage.setting(`report.${id}`) ?? "{}");
    const sound = Object.entries(BLANK).map(([key, blank]) => [
      key,
      typeof stored[key] === typeof blank ? stored[key] : blank,
    ]);
    return Object.fromEntries(sound);
  } catch {
    return BLANK;
  }
}

export function keepDetails({ storage, id }: Workspace, details: Details): void {
  remembered.set(id, details);
  storage.remember(`report.${id}`, JSON.stringify(details));
}

export function dayOf({ date }: Details): Date {
  const day = new Date(`${date}T12:00`);
  return Number.isNaN(day.getTime()) ? new Date() : day;
}
