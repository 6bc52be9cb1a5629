// Makes samples/traffic.ast and its picture docs/map.png anew: `node .ci/map/picture.js`.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, SAMPLE, launch, open, plot, run, settled } from "./browser.js";
import { sampleLines } from "./sample.js";

writeFileSync(SAMPLE, run("asterix", ["encode"], sampleLines()).stdout);
const browser = await launch();
const { page } = await open(browser, plot([SAMPLE]), { viewport: { width: 1000, height: 600 } });
await page.locator("#time").fill("600");
await page.locator("#scope").press("c");
await settled(page);
await page.screenshot({ path: join(ROOT, "docs/map.png") });
await browser.close();
