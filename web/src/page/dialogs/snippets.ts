import type { Plant } from "aquacost";
import type { UnitChoice } from "../../components/display.js";

/** The HTML that shows a plant on another site, by script and by iframe. `fragment` is that of its link. */
export function snippets(
  address: string,
  plant: Plant,
  fragment: string,
  units: UnitChoice,
): { script: string; frame: string } {
  const site = address.replace(/\/?$/, "/").replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  // With no "<" left in it, no name can close the script element.
  const json = JSON.stringify(plant).replaceAll("<", "\\u003c");
  return {
    script: `<script type="module" src="${site}embed/aquacost-embed.js"></script>
<aquacost-calculator${units === "typed" ? "" : ` units="${units}"`}>
  <script type="application/json">${json}</script>
  <p>The cost calculator has not loaded. <a href="${site}${fragment}">Open this estimate in aquacost</a>.</p>
</aquacost-calculator>`,
    frame: `<iframe src="${site}embed.html${fragment}${units === "typed" ? "" : `&amp;units=${units}`}" title="Cost estimate" width="100%" height="560" frameborder="0"></iframe>`,
  };
}
