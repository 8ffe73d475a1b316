/** The oldest browsers that have everything in use; docs/hosting.md says which feature sets each. */
export const TOO_OLD =
  "This browser is too old for aquacost, which needs Safari 16.4, Firefox 115, or Chrome or Edge 111, or a later one.";

/** Each of those browsers gained the last of these in that very version. */
export function browserIsTooOld(): boolean {
  return !(
    "toSorted" in Array.prototype &&
    "CompressionStream" in self &&
    CSS.supports("color", "color-mix(in srgb, red, red)")
  );
}
