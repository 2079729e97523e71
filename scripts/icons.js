/** Draws the manifest's PNG icons from assets/*.svg. Run `node scripts/icons.js` after changing one. */
import { readFileSync, writeFileSync } from "node:fs";
import { launchBrowser } from "../test/support/browser-launch.js";

const SIZES = { pane: [16, 32, 64, 80], solve: [16, 32, 80] };
const asset = (name) => new URL(`../assets/${name}`, import.meta.url);

const browser = await launchBrowser();
const page = await browser.newPage();
for (const [name, sizes] of Object.entries(SIZES)) {
  await page.setContent(
    `<style>* { margin: 0 } svg { display: block }</style>${readFileSync(asset(`${name}.svg`))}`,
  );
  for (const size of sizes) {
    await page.setViewportSize({ width: size, height: size });
    writeFileSync(asset(`${name}-${size}.png`), await page.screenshot({ omitBackground: true }));
  }
}
await browser.close();
