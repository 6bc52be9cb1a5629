// Uses the page as a person would, and reads its text and its pixels.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { SAMPLE, launch, open, plot, run, saved, settled } from "./browser.js";
import { sampleLines } from "./sample.js";
import { block, crowd, record, recording } from "./scenes.js";

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

const sample = plot([SAMPLE]);

/** A test on a page, which must also cause no error and no request. */
function onPage(name, url, check, options) {
  test(name, { timeout: 60000 }, async () => {
    const { page, mishaps } = await open(browser, typeof url === "function" ? url() : url, options);
    await check(new User(page), mishaps);
    assert.deepEqual(mishaps, []);
    await page.close();
  });
}

class User {
  constructor(page) {
    this.page = page;
  }

  async text(selector) {
    await settled(this.page);
    return this.page.locator(selector).innerText();
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async inView() {
    return Number((await this.text("#in-view")).split(" ")[0].replaceAll(",", ""));
  }

  async values() {
    await settled(this.page);
    const rows = await this.page
      .locator("#values dt")
      .evaluateAll((names) => names.map((dt) => [dt.textContent, dt.nextSibling.textContent]));
    return Object.fromEntries(rows);
  }

  /** The painted pixels of a canvas: how many, their colours where strong, and the box around them on the page. */
  async ink(id) {
    await settled(this.page);
    return this.page.locator(id).evaluate((canvas) => {
      // Chromium warns when one canvas is read twice.
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      copy.drawImage(canvas, 0, 0);
      const { data, width, height } = copy.getImageData(0, 0, canvas.width, canvas.height);
      const { left, top } = canvas.getBoundingClientRect();
      const ink = { count: 0, left: Infinity, right: 0, top: Infinity, bottom: 0 };
      const colours = new Set();
      for (let at = 0; at < width * height; at++) {
        if (data[4 * at + 3] === 0) continue;
        const [x, y] = [left + (at % width), top + Math.floor(at / width)];
        ink.count++;
        [ink.left, ink.right, ink.top, ink.bottom] = [
          Math.min(ink.left, x),
          Math.max(ink.right, x),
          Math.min(ink.top, y),
          Math.max(ink.bottom, y),
        ];
        if (data[4 * at + 3] > 150) colours.add(`${data[4 * at] >> 5}${data[4 * at + 1] >> 5}${data[4 * at + 2] >> 5}`);
      }
      return { ...ink, width: ink.right - ink.left, height: ink.bottom - ink.top, colours: [...colours] };
    });
  }

  /** The texts that the canvases get in one redraw. */
  async writing() {
    await settled(this.page);
    await this.page.evaluate(() => {
      window.writing = new Set();
      CanvasRenderingContext2D.prototype.fillText = (text) => window.writing.add(text);
    });
    await this.press("ArrowLeft", "ArrowRight");
    await settled(this.page);
    return this.page.evaluate(() => [...window.writing]);
  }

  /** The latitude and longitude that are read out at a pixel. */
  async placeAt(x, y) {
    await this.page.mouse.move(x, y);
    const [, lat, north, lon, east] = (await this.text("#cursor")).match(/([\d.]+)°([NS]) ([\d.]+)°([EW])/);
    return [north === "N" ? +lat : -lat, east === "E" ? +lon : -lon];
  }

  /** By the scale bar. */
  async pixelsPerMile() {
    const [, miles] = (await this.text("#scale-text")).match(/^(\d+) NM/);
    return (await this.page.locator("#scale-bar").boundingBox()).width / miles;
  }
}

function near(actual, expected, tolerance) {
  [actual].flat().forEach((value, index) => {
    assert.ok(Math.abs(value - [expected].flat()[index]) <= tolerance, `${actual} is not ${expected} ± ${tolerance}`);
  });
}

function includes(list, ...wanted) {
  for (const item of wanted) assert.ok(list.includes(item), `${item} is not in ${list}`);
}

/** One track of reports 10 s apart. */
const flight = (count, at) =>
  Array.from({ length: count }, (_, step) => ({ time: 1000 + 10 * step, track: 7, ...at(step) }));
const scene =
  (reports, ...words) =>
  () =>
    plot(words, recording(reports));

test("the sample is what its script makes", () => {
  assert.ok(run("asterix", ["encode"], sampleLines()).stdout.equals(readFileSync(SAMPLE)));
});

onPage("it shows tracks, labels, sites, rings, a graticule and a scale", sample, async (user) => {
  assert.equal(await user.page.title(), "traffic.ast");
  assert.equal(await user.text("#totals"), "23 tracks, 1,726 points");
  assert.equal(await user.inView(), 1726);
  assert.equal(await user.text("#banners"), "");
  assert.match(await user.text("#scale-text"), /^20 NM · 37 km$/);
  assert.ok((await user.ink("#trails")).count > 5000);
  includes(await user.writing(), "MOCK118", "360 460kt", "1/1", "20 NM", "090", "45.0°N", "11°E");
  for (const setting of ["#rings", "#graticule", "#labels"]) await user.page.uncheck(setting);
  assert.deepEqual(await user.writing(), ["1/1"]);
});

onPage("colour is by source or by altitude, and a source can be hidden", sample, async (user) => {
  const [green, blue, orange, violet] = ["275", "257", "742", "647"];
  const bySource = (await user.ink("#trails")).colours;
  includes(bySource, green, blue);
  assert.ok(!bySource.includes(orange));
  await user.page.getByLabel("1/1 CAT048").uncheck();
  assert.equal(await user.inView(), 549);
  assert.ok(!(await user.ink("#trails")).colours.includes(green));
  await user.page.getByLabel("1/1 CAT048").check();
  await user.page.selectOption("#colour", "altitude");
  includes((await user.ink("#trails")).colours, orange, violet);
  assert.ok(await user.page.isVisible("#ramp"));
});

onPage("the mouse and the keys pan and zoom", sample, async (user) => {
  const { mouse } = user.page;
  const [scale, held] = [await user.pixelsPerMile(), await user.placeAt(300, 250)];
  await mouse.down();
  await mouse.move(420, 330, { steps: 3 });
  await mouse.up();
  near(await user.placeAt(420, 330), held, 0.01);
  assert.ok(await user.page.isHidden("#details"));
  await mouse.wheel(0, -300);
  near(await user.placeAt(420, 330), held, 0.01);
  near(await user.pixelsPerMile(), 2 * scale, 0.05);
  assert.ok((await user.inView()) < 1500);
  await user.press("ArrowLeft", "ArrowUp");
  near(await user.placeAt(500, 410), held, 0.01);
  await user.press("+", "+");
  near(await user.pixelsPerMile(), 4 * scale, 0.1);
  await user.page.click("#zoom-out");
  near(await user.pixelsPerMile(), 2 * scale, 0.05);
  await user.press("f");
  assert.equal(await user.inView(), 1726);
});

onPage("the slider plays across midnight", sample, async (user) => {
  assert.equal(await user.text("#period"), "day 1 23:54:00 to\nday 2 00:05:59 UTC");
  await user.page.fill("#time", "355");
  assert.equal(await user.text("#clock"), "23:59:55");
  const half = await user.inView();
  near(half, 800, 150);
  await user.press("]");
  assert.equal(`${await user.text("#clock")} ${await user.text("#day")}`, "00:00:05 day 2 UTC");
  await user.page.selectOption("#trail", "30");
  near(await user.inView(), 80, 30);
  await user.page.selectOption("#speed", "1800");
  await user.page.click("#play");
  await user.page.getByText("00:05:59", { exact: true }).waitFor();
  await user.page.getByRole("button", { name: "Play" }).waitFor();
  await user.page.selectOption("#speed", "1");
  await user.page.locator("#scope").press("Space");
  assert.match(await user.text("#clock"), /^23:54/);
  await user.page.getByRole("button", { name: "Pause" }).click();
  await user.page.getByRole("button", { name: "Play" }).waitFor();
});

onPage(
  "--date gives the days",
  () => plot([SAMPLE, "--date", "2031-12-31"]),
  async (user) => {
    assert.equal(await user.text("#period"), "2031-12-31 23:54:00 to\n2032-01-01 00:05:59 UTC");
    await user.press("n");
    assert.match((await user.values()).Time, /^2032-01-01 00:05:5\d\.000$/);
  },
);

onPage("search finds a callsign, an address or a squawk", sample, async (user) => {
  const all = await user.ink("#trails");
  for (const [query, count, first] of [
    ["mock", "6 matches", "MOCK"],
    ["f00e45", "1 match", "MOCK31"],
    ["2525", "1 match", "MOCK31"],
  ]) {
    await user.page.fill("#search", query);
    assert.equal(await user.text("#found-count"), count);
    assert.ok((await user.text("#results li >> nth=0")).startsWith(first));
  }
  await user.press("Enter");
  const { Callsign, Address, Squawk } = await user.values();
  assert.deepEqual([Callsign, Address, Squawk], ["MOCK31", "F00E45", "2525"]);
  assert.ok((await user.inView()) < 400);
  await user.press("/", "x", "y");
  assert.equal(await user.text("#found-count"), "No match");
  await user.press("Escape", "Escape", "f");
  assert.equal((await user.ink("#trails")).count, all.count);
  await user.page.fill("#search", "survey");
  await user.page.click("#results li");
  assert.equal(await user.text("#details-name"), "SURVEY1");
});

const northward = flight(21, (step) => ({ lat: 45 + step / 40, lon: 10, address: 0x4ca806, level: 100 + step }));

onPage(
  "a click shows a report's values, and the scale is true",
  scene(northward, "--site", "1/1=45,10"),
  async (user) => {
    await user.press("-");
    const { left, right, top, bottom, height } = await user.ink("#trails");
    // Half a degree of this meridian is 55,568 m.
    near(height / (await user.pixelsPerMile()), 55568 / 1852, 0.3);
    await user.page.mouse.click((left + right) / 2, top);
    assert.deepEqual(await user.values(), {
      Time: "00:20:00.000",
      Source: "1/1, CAT020",
      Track: "7",
      Address: "4CA806",
      Position: "45.500001°N 9.999999°E",
      "From site": "30 NM, 0°",
      "Flight level": "120",
      Point: "21 of 21",
    });
    await user.press(",");
    assert.equal((await user.values())["Flight level"], "119");
    await user.page.mouse.click((left + right) / 2, bottom);
    assert.equal((await user.values()).Point, "1 of 21");
    await user.page.mouse.click(100, 400);
    await settled(user.page);
    assert.ok(await user.page.isHidden("#details"));
  },
);

const phone = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

onPage(
  "fingers work on a small screen",
  scene(northward),
  async (user) => {
    const { page } = user;
    const { left, top } = await user.ink("#trails");
    await page.touchscreen.tap(left + 12, top);
    assert.equal((await user.values()).Point, "21 of 21");
    await page.tap("#close");
    const session = await page.context().newCDPSession(page);
    const touch = async (from, to) => {
      const at = (xs) => xs.map((x, id) => ({ x, y: 330, id }));
      await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(from) });
      await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(to) });
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await touch([100], [150]);
    near((await user.ink("#trails")).left, left + 50, 2);
    const scale = await user.pixelsPerMile();
    await touch([140, 200], [110, 230]);
    near((await user.pixelsPerMile()) / scale, 2, 0.05);
    assert.ok(await page.isHidden("#colour"));
    await page.tap("#menu");
    for (const control of ["#search", "#play", "#time", "#clock", "#colour"]) {
      const { x, width } = await page.locator(control).boundingBox();
      assert.ok(x >= 0 && width > 30 && x + width <= 360, control);
    }
  },
  phone,
);

/** Two legs of one track number, with a hole between them. */
const legs = (later) =>
  flight(20, (step) => ({ lat: 45, lon: 10 + step / 1000, address: 1, ...(step >= 10 && later(step)) }));

for (const [name, joined, later] of [
  ["a missed report", true, (step) => ({ lon: 10.03 + step / 1000, time: 1010 + 10 * step })],
  ["a long gap", false, (step) => ({ lon: 10.03 + step / 1000, time: 1500 + 10 * step })],
  ["another address", false, (step) => ({ lon: 10.03 + step / 1000, address: 2 })],
  ["a jump", false, (step) => ({ lon: 11 + step / 1000 })],
]) {
  onPage(`a line ${joined ? "goes on" : "ends"} at ${name}`, scene(legs(later)), async (user) => {
    assert.equal(await user.text("#totals"), joined ? "1 track, 20 points" : "2 tracks, 20 points");
    const { left, right, top } = await user.ink("#trails");
    await user.page.mouse.click((left + right) / 2, top);
    await settled(user.page);
    assert.equal(await user.page.isVisible("#details"), joined);
  });
}

const dateLine = flight(41, (step) => ({ lat: -17, lon: ((179.8 + step / 100 + 180) % 360) - 180 }));

onPage("a track crosses the 180th meridian", scene(dateLine), async (user) => {
  assert.equal(await user.text("#totals"), "1 track, 41 points");
  const { left, right, top, width, height } = await user.ink("#trails");
  near(width / (await user.pixelsPerMile()), 23, 0.2);
  assert.ok(height < 6);
  near([...(await user.placeAt(left, top)), ...(await user.placeAt(right, top))], [-17, 179.8, -17, -179.8], 0.005);
  includes(await user.writing(), "179.9°E", "180.0°E", "179.9°W");
});

for (const pole of [90, -90]) {
  const over = flight(41, (step) => ({
    lat: pole - (Math.sign(pole) * Math.abs(step - 20)) / 100,
    lon: step < 20 ? 30 : -150,
  }));
  onPage(`a track crosses the pole at ${pole}`, scene(over), async (user) => {
    assert.equal(await user.text("#totals"), "1 track, 41 points");
    const { left, top, width, height } = await user.ink("#trails");
    near(Math.hypot(width, height) / (await user.pixelsPerMile()), 24.1, 0.3);
    near((await user.placeAt(left + width / 2, top + height / 2))[0], pole, 0.002);
    includes(await user.writing(), "30°E", "150°W", pole > 0 ? "89.8°N" : "89.8°S");
    // A pan across the pole does not turn the picture.
    await user.press("ArrowUp", "ArrowDown", "ArrowDown", "ArrowUp");
    near((await user.ink("#trails")).left, left, 1);
  });
}

const world = [
  [0, 0],
  [0, 180],
  [60, 90],
  [-60, -90],
  [0, 170],
].map(([lat, lon], track) => ({ time: 5, lat, lon, track }));

onPage("the whole earth fits", scene(world), async (user) => {
  assert.equal(await user.inView(), 5);
});

const withoutSite = () => plot([], run("asterix", ["encode"], sampleLines().replace(/^\{"cat":34.*\n/gm, "")).stdout);

onPage("a source with no site is in its own coordinates", withoutSite, async (user) => {
  assert.match(
    await user.text("#banners"),
    /No site was known for 1\/1, so this is in its own coordinates[^]*549 more points/,
  );
  assert.equal(await user.inView(), 1177);
  includes(await user.writing(), "x 0 NM", "y 20 NM", "20 NM");
  await user.press("n");
  assert.match((await user.values()).Position, /^x -3\d{3}(\.\d)? m, y -1\d{4}(\.\d)? m$/);
  await user.page.selectOption("#pane", { label: "WGS-84 (549)" });
  assert.equal(await user.inView(), 549);
  assert.doesNotMatch(await user.text("#banners"), /own coordinates/);
  await user.page.fill("#search", "MOCK31");
  await user.press("Enter");
  assert.match(await user.text("#banners"), /own coordinates/);
});

const damaged = () => {
  const broken = block([...record({ time: 1300, lat: 45.2, lon: 10.2, track: 7 }), 0xff]);
  return plot([], Buffer.concat([recording(northward), broken, recording([{ time: 1301 }, { time: 1302 }])]));
};

onPage("what is doubtful or missing is counted", damaged, async (user) => {
  const banners = await user.text("#banners");
  for (const line of [/Not drawn: 2 reports with no valid position/, /1 suspect report/, /could not be read/])
    assert.match(banners, line);
  assert.equal(await user.text("#totals"), "1 track, 22 points, 1 in no track");
  await user.press("p");
  assert.equal((await user.values()).Suspect, "Its values may be garbage");
  await user.page.uncheck("#suspects");
  assert.equal(await user.inView(), 21);
});

onPage(
  "an empty input says so",
  () => plot([]),
  async (user) => {
    assert.equal(await user.text("#empty"), "There is no target with a position to show.");
    assert.ok(await user.page.isDisabled("#play"));
    await user.press("f", "n", " ", "+", "]", "ArrowUp");
    await user.page.mouse.click(300, 300);
    assert.equal(await user.text("#clock"), "--:--:--");
  },
);

const CALLSIGNS = ["</script>", "<!--<script>", "<img src=x onerror=alert(1)>", '"\\{{script}}'];

function ownCategory() {
  const position = (index) => [0, index, 0, 0, index, 0];
  const records = CALLSIGNS.flatMap((text, index) => [0xc0, ...position(index), text.length, ...Buffer.from(text)]);
  return saved(run("examples/own_map", [], Buffer.from([200, 0, records.length + 3, ...records])).stdout);
}

onPage("text from a feed stays text", ownCategory, async (user) => {
  for (const callsign of CALLSIGNS) {
    await user.page.fill("#search", callsign);
    assert.ok((await user.text("#results li >> nth=0")).startsWith(callsign));
    await user.press("Enter");
    assert.equal((await user.values()).Callsign, callsign);
  }
  assert.equal(await user.page.locator("img, script:not([type=module])").count(), 0);
});

onPage("the policy lets nothing be fetched, and no string become markup", sample, async (user, mishaps) => {
  const outcomes = await user.page.evaluate(async () => [
    await fetch("data:,").then(
      () => "fetched",
      () => "refused",
    ),
    await (async () => (document.body.innerHTML = "<b>"))().then(
      () => "parsed",
      () => "refused",
    ),
  ]);
  assert.deepEqual(outcomes, ["refused", "refused"]);
  assert.match(
    await user.page.locator("meta[http-equiv]").getAttribute("content"),
    /^default-src 'none'; script-src 'sha256-[^ ]+';/,
  );
  await settled(user.page);
  assert.match(mishaps.splice(0).join(), /Content Security Policy/);
});

function thinned() {
  const { stdout, stderr } = run("asterix", ["plot"], crowd(260000));
  assert.match(stderr, /thinned to 250000 of 260000 points; every track is shown/);
  return saved(stdout);
}

onPage("too many points are thinned, and the page still answers", thinned, async (user) => {
  assert.match(await user.text("#banners"), /Thinned to 250000 of 260000 points; every track is shown/);
  assert.equal(await user.text("#totals"), "1,300 tracks, 250,000 points");
  assert.equal(await user.inView(), 250000);
  await user.page.fill("#search", "F00513");
  await user.press("Enter");
  assert.equal((await user.values()).Track, "1299");
});
