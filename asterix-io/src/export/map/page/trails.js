// The tracks. They are painted a few milliseconds at a time, while the last whole picture follows the camera.

import { SELECTED, SUSPECT, altitudeColours, layerColour } from "./colours.js";
import { FLAG, places, pointAt, points, trackOf } from "./data.js";
import { byId, part, penOf, say } from "./dom.js";
import { counted, number } from "./format.js";
import { Raster } from "./raster.js";
import { isOn, state, trailStart, watch } from "./state.js";
/** @import { Camera } from "./camera.js" */
/** @import { Track } from "./data.js" */
/** @import { State } from "./state.js" */

/** Milliseconds of painting in a frame. */
const FRAME_BUDGET = 8;
/** How many points are painted in one go, and how much work is done between looks at the clock. */
const RUN = 256;
const WORK_BETWEEN_LOOKS = 30000;
/** Seconds in which a trail fades, where it is shown from the start. */
const FADE = 120;

/**
 * Paints the points `from` to `to` of a track, and gives how many are on the scope.
 * @param {Raster} raster
 * @param {State} chosen
 * @param {Track} track
 * @param {number} from
 * @param {number} to
 * @param {boolean} joined whether a line leads to the first
 */
function paintRun(raster, chosen, track, from, to, joined) {
  const { camera, now, trail, byAltitude, matches, selected } = chosen;
  const isSelected = selected !== null && trackOf(selected) === track;
  const strength = matches === null || isSelected || matches.has(track) ? 255 : 50;
  const fade = trail === Infinity ? FADE : trail;
  const faintest = isSelected || matches !== null ? 1 : trail === Infinity ? 0.72 : 0.15;
  const ofLayer = layerColour(track.layer);
  let lastX = NaN,
    lastY = NaN,
    inView = 0;
  if (joined) {
    camera.look(places, from - 1);
    lastX = camera.x;
    lastY = camera.y;
  }
  for (let point = from; point <= to; point++) {
    camera.look(places, point);
    const { x, y } = camera;
    const colour = isSelected ? SELECTED : byAltitude ? altitudeColours[point] : ofLayer;
    const alpha = strength * Math.max(1 - ((now - points.time[point]) / fade) * (1 - faintest), faintest);
    const apart = Math.max(Math.abs(x - lastX), Math.abs(y - lastY));
    if (apart > 1) raster.line(lastX, lastY, x, y, colour, apart > 5 ? alpha * 0.7 : alpha);
    if (camera.shows(x, y)) {
      inView++;
      if (points.flags[point] & FLAG.suspect) {
        raster.line(x - 3, y - 3, x + 3, y + 3, SUSPECT, alpha);
        raster.line(x - 3, y + 3, x + 3, y - 3, SUSPECT, alpha);
      } else if (!(apart > 1 && apart <= 5)) {
        // Reports are told apart where there is room. Closer together, they are the line.
        raster.dot(x, y, apart > 9 ? 3 : apart <= 1 ? 1 : 2, colour, alpha | 0);
      }
    }
    lastX = x;
    lastY = y;
  }
  raster.work += 4 * (to - from + 1);
  return inView;
}

/**
 * Paints one picture, with a pause whenever some work is done.
 * @param {Raster} raster
 * @param {State} chosen
 * @returns {Generator<void, string>} ends with a count of the points
 */
function* paint(raster, chosen) {
  raster.pixels.fill(0);
  const all = chosen.pane.tracks;
  const onTop = chosen.selected === null ? undefined : trackOf(chosen.selected);
  let inView = 0;
  for (let index = 0; index <= all.length; index++) {
    const track = index < all.length ? all[index] : onTop;
    if (!track || (track === onTop && index < all.length) || !isOn(chosen, track)) continue;
    const start = trailStart(chosen, track),
      end = pointAt(track, chosen.now);
    for (let from = start; from <= end; from += RUN) {
      inView += paintRun(raster, chosen, track, from, Math.min(from + RUN - 1, end), from > start);
      if (raster.work < WORK_BETWEEN_LOOKS) continue;
      raster.work = 0;
      yield;
    }
  }
  return `${number(inView)} of ${counted(chosen.pane.points, "point")} in view`;
}

/**
 * The CSS transform that lays a picture taken with one camera under another.
 * @param {Camera} taken
 * @param {Camera} camera
 */
function following(taken, camera) {
  const [x, y] = [camera.width / 2, camera.height / 2];
  const [middle, beside] = [camera.centre, camera.placeAt(x + 1, y) ?? camera.centre].map((place) =>
    taken.project(place),
  );
  const [dx, dy] = [beside[0] - middle[0], beside[1] - middle[1]];
  const turn = `rotate(${-Math.atan2(dy, dx)}rad) scale(${1 / Math.hypot(dx, dy)})`;
  return `translate(${x}px, ${y}px) ${turn} translate(${-middle[0]}px, ${-middle[1]}px)`;
}

export function startTrails() {
  const canvas = byId("trails", HTMLCanvasElement);
  let raster = new Raster(state.camera);
  /** @type {{chosen: State, steps: Generator<void, string>} | null} */
  let job = null;
  /** @type {State | null} */
  let shown = null;
  let outdated = false;
  let frameAsked = false;

  /** @type {(chosen: State, count: string) => void} */
  function present(chosen, count) {
    const { width, height, size } = raster;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${size.width}px`, height: `${size.height}px` });
    penOf(canvas).putImageData(raster.image, 0, 0);
    say("in-view", count);
    shown = chosen;
  }

  function work() {
    if (!job && outdated) {
      if (!raster.suits(state.camera)) raster = new Raster(state.camera);
      job = { chosen: state, steps: paint(raster, state) };
      outdated = false;
    }
    const deadline = performance.now() + FRAME_BUDGET;
    while (job && performance.now() < deadline) {
      const step = job.steps.next();
      if (!step.done) continue;
      present(job.chosen, step.value);
      job = null;
    }
    frameAsked = job !== null || outdated;
    part("scope").ariaBusy = String(frameAsked);
    if (frameAsked) requestAnimationFrame(work);
    follow();
  }

  function follow() {
    canvas.hidden = shown?.pane !== state.pane;
    canvas.style.transform = !shown || shown.camera === state.camera ? "" : following(shown.camera, state.camera);
  }

  watch(["pane", "camera", "now", "trail", "byAltitude", "suspects", "hidden", "matches", "selected"], () => {
    outdated = true;
    if (frameAsked) follow();
    else work();
  });
}
