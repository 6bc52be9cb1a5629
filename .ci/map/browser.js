// Makes pages with the program, and opens them in Chromium.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const SAMPLE = join(ROOT, "samples/traffic.ast");
/** The folder with the program, and with the examples under it. */
export const BUILT = resolve(process.env.ASTERIX_BUILT ?? join(ROOT, "target/debug"));

const folder = mkdtempSync(join(tmpdir(), "asterix-map-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
let pages = 0;

/**
 * Runs a built program, which may meet bad input but must not fail.
 * @param {string} program
 * @param {string[]} words
 * @param {string | Buffer} input
 */
export function run(program, words, input = "") {
  const { status, stdout, stderr, error } = spawnSync(join(BUILT, program), words, { input, maxBuffer: 1 << 28 });
  if (status !== 0 && status !== 1) throw error ?? new Error(`${program} ${words.join(" ")}: ${stderr}`);
  return { stdout, stderr: String(stderr) };
}

/**
 * Saves a page, and gives its URL.
 * @param {Buffer} html
 */
export function saved(html) {
  if (html.length === 0) throw new Error("no page was written");
  const path = join(folder, `${pages++}.html`);
  writeFileSync(path, html);
  return pathToFileURL(path).href;
}

/** @type {(words: string[], input?: Buffer) => string} */
export const plot = (words, input) => saved(run("asterix", ["plot", ...words], input).stdout);

export function launch() {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args });
}

/**
 * Waits until all that was asked for is drawn.
 * @param {import("playwright-core").Page} page
 */
export function settled(page) {
  return page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    await frame();
    do await frame();
    while (document.getElementById("scope")?.ariaBusy !== "false");
  });
}

/**
 * Opens a page. `mishaps` gathers its errors, breaches of its policy, dialogs and requests.
 * @param {import("playwright-core").Browser} browser
 * @param {string} url
 * @param {import("playwright-core").BrowserContextOptions} options
 */
export async function open(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 700 }, offline: true, ...options });
  /** @type {string[]} */
  const mishaps = [];
  page.on("pageerror", (error) => mishaps.push(String(error.stack)));
  page.on("console", (message) => mishaps.push(message.text()));
  page.on("dialog", (dialog) => mishaps.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => request.url() !== url && mishaps.push(request.url()));
  await page.goto(url);
  if (mishaps.length > 0) throw new Error(mishaps.join("\n"));
  await settled(page);
  return { page, mishaps };
}
