// What web/scripts/build-web.mjs supplies.

declare module "*.css";

declare module "aquacost:embed-styles" {
  const css: string;
  export default css;
}

declare module "aquacost:page-url" {
  /** Where the full page is, from the embed's script. */
  const address: string;
  export default address;
}

declare module "aquacost:worker" {
  const address: string;
  export default address;
}

declare module "aquacost:release" {
  export const name: string;
  export const files: string[];
  /** The script that this release's index.html loads. */
  export const entry: string;
}

/** False in the single file, which has no folder to cache. */
declare const AQUACOST_IS_SITE: boolean;
