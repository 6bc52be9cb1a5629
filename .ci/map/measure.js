// Measures the page with 200,000 points: `node .ci/map/measure.js`. No check depends on it.

import { launch, open, plot, settled } from "./browser.js";
import { crowd } from "./scenes.js";

const FRAMES = 180;

/**
 * Presses keys in turn, one in each frame, and gives the milliseconds between frames and the pictures finished.
 * @param {{keys: string[], frames: number}} what
 */
async function pressEachFrame({ keys, frames }) {
  const put = CanvasRenderingContext2D.prototype.putImageData;
  let pictures = 0;
  CanvasRenderingContext2D.prototype.putImageData = function (/** @type {ImageData} */ image) {
    pictures++;
    Reflect.apply(put, this, [image, 0, 0]);
  };
  /** @type {number[]} */
  const times = [];
  for (let frame = 0; frame <= frames; frame++) {
    document.dispatchEvent(new KeyboardEvent("keydown", { key: keys[frame % keys.length] }));
    times.push(await new Promise(requestAnimationFrame));
  }
  CanvasRenderingContext2D.prototype.putImageData = put;
  return { gaps: times.slice(1).map((time, index) => time - times[index]), pictures };
}

const url = plot([], crowd(200000));
const browser = await launch();
const { page } = await open(browser, url, { viewport: { width: 1600, height: 900 } });
const session = await page.context().newCDPSession(page);
await session.send("Performance.enable", { timeDomain: "threadTicks" });
/** Milliseconds for which the page's thread has had a processor. */
async function busy() {
  const { metrics } = await session.send("Performance.getMetrics");
  return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
}

await page.reload();
await settled(page);
console.log(`Chromium ${browser.version()}, ${await page.textContent("#in-view")}`);
console.log(`load: ${Math.round(await page.evaluate(() => performance.now()))} ms`);

/** @type {(...keys: string[]) => string[]} */
const fourOfEach = (...keys) => keys.flatMap((key) => [key, key, key, key]);
const motions = {
  pan: ["ArrowLeft", "ArrowUp", "ArrowRight", "ArrowDown"],
  zoom: fourOfEach("+", "-"),
  time: fourOfEach("[", "]"),
};
for (const [name, keys] of Object.entries(motions)) {
  const before = await busy();
  const { gaps, pictures } = await page.evaluate(pressEachFrame, { keys, frames: FRAMES });
  const perFrame = ((await busy()) - before) / FRAMES;
  gaps.sort((a, b) => a - b);
  const [median, slow] = [0.5, 0.95].map((share) => gaps[Math.floor(share * FRAMES)].toFixed(1));
  console.log(
    `${name}: frames ${median} ms apart, 95 % within ${slow}; ${perFrame.toFixed(1)} ms of CPU a frame; ${pictures} pictures in ${FRAMES} frames`,
  );
  await page.keyboard.press("f");
  await settled(page);
}
await browser.close();
