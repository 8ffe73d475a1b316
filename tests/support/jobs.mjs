import { field, pageTest, site } from "./browser.mjs";

const VIEWPORTS = [
  { width: 1360, height: 900 },
  { width: 390, height: 800 },
];

/** A test from a first visit, on a desktop and on a phone. */
export function job(name, steps) {
  for (const viewport of VIEWPORTS) pageTest(`${name}, at ${viewport.width} px`, steps, { url: site, viewport });
}

export const card = (page, title) => page.getByRole("button", { name: new RegExp(`^${title}`) });

export async function startPlant(page, title, capacity) {
  await card(page, title).click();
  await page.locator("input:focus").waitFor();
  await page.keyboard.type(capacity);
}

export async function fillIn(page, values) {
  for (const [label, text] of Object.entries(values)) await field(page, label).fill(text);
}

const toDigits = (value, digits) =>
  value.toLocaleString("en-US", { maximumSignificantDigits: digits, minimumSignificantDigits: digits });
export const dollars = (value) => `$${toDigits(value, 3)}`;
export const millions = (value) => `$${toDigits(value / 1e6, 2)} million`;
