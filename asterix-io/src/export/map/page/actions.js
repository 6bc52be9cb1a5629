// What the pointer, the keys and the buttons do to the view and the selection.

import { FLAG, placeOf, places, pointAt, points, trackOf } from "./data.js";
import { fitted } from "./fit.js";
import { change, isOn, state, trailStart } from "./state.js";
/** @import { Pane } from "./data.js" */

/** @type {(factor: number, x?: number, y?: number) => void} */
export const zoom = (factor, x, y) => change({ camera: state.camera.zoomed(factor, x, y) });

/** @type {(dx: number, dy: number) => void} */
export const pan = (dx, dy) => change({ camera: state.camera.panned(dx, dy) });

/** @type {(pane: Pane, bulk: boolean) => import("./camera.js").Camera} */
function overview(pane, bulk) {
  const shown = pane.tracks.filter((track) => isOn(state, track));
  const sites =
    shown.length === 0
      ? pane.sites
      : pane.layers.flatMap((layer) => (state.hidden.has(layer) ? [] : (layer.site ?? [])));
  return fitted(pane, shown, state.camera, { bulk, sites });
}

/** @param {Pane} pane */
export const openPane = (pane) => change({ pane, camera: overview(pane, true), selected: null });

/** Shows every point. If that is the view already, it goes back to the one without strays. */
export function fit() {
  const whole = overview(state.pane, false);
  const isShown = whole.scale === state.camera.scale && String(whole.centre) === String(state.camera.centre);
  change({ camera: isShown ? overview(state.pane, true) : whole });
}

/**
 * Sets the time. The selection moves along its track.
 * @param {number} now
 */
export function setTime(now) {
  const track = state.selected === null ? undefined : trackOf(state.selected);
  change({ now, selected: track ? Math.max(pointAt(track, now), track.first) : null });
}

/**
 * Selects a point, and changes whatever would keep it from being seen.
 * @param {number} point
 */
export function reveal(point) {
  const [track, time] = [trackOf(point), points.time[point]];
  if (track.pane !== state.pane) openPane(track.pane);
  const { camera, now, trail } = state;
  change({
    selected: point,
    now: time <= now && time > now - trail ? now : time,
    camera: camera.shows(...camera.project(placeOf(point)), 20) ? camera : camera.centredOn(placeOf(point)),
    hidden: new Set([...state.hidden].filter((layer) => layer !== track.layer)),
    suspects: state.suspects || Boolean(points.flags[point] & FLAG.suspect),
  });
}

/**
 * Selects the next or previous report of the selected track.
 * @param {1 | -1} step
 */
export function stepReport(step) {
  if (state.selected === null || trackOf(state.selected + step) !== trackOf(state.selected)) return;
  change({ playing: false });
  reveal(state.selected + step);
}

/**
 * Selects the next or previous of the tracks that are shown, or of those that match the search.
 * @param {1 | -1} step
 */
export function stepTrack(step) {
  const { pane, now, matches, selected } = state;
  const shown = pane.tracks.filter(
    (track) => isOn(state, track) && (matches?.has(track) ?? true) && trailStart(state, track) <= pointAt(track, now),
  );
  const at = selected === null ? -1 : shown.indexOf(trackOf(selected));
  const next = shown.at(at < 0 ? Math.min(step, 0) : (at + step) % shown.length);
  if (next) reveal(pointAt(next, now));
}

/**
 * Selects the report at a pixel, or else the nearer end of the line there, or else nothing.
 * @param {number} x
 * @param {number} y
 * @param {number} reach in pixels
 */
export function selectAt(x, y, reach) {
  const { pane, camera, now, matches } = state;
  /** @type {number | null} */
  let selected = null;
  let best = Infinity;
  /** @type {(point: number, distance: number, handicap: number) => void} */
  const consider = (point, distance, handicap) => {
    if (!(distance <= reach && distance + handicap <= best)) return;
    best = distance + handicap;
    selected = point;
  };
  for (const track of pane.tracks) {
    if (!isOn(state, track)) continue;
    const end = pointAt(track, now),
      dimmed = matches && !matches.has(track) ? reach : 0;
    let lastX = NaN,
      lastY = NaN;
    for (let point = trailStart(state, track); point <= end; point++) {
      camera.look(places, point);
      const hereX = camera.x - x,
        hereY = camera.y - y,
        dx = hereX - lastX,
        dy = hereY - lastY;
      // A symbol is larger than a dot, and a dot is meant rather than a line.
      consider(point, Math.sqrt(hereX * hereX + hereY * hereY), dimmed + (point === end ? 0 : 2));
      const length = Math.sqrt(dx * dx + dy * dy),
        share = -(lastX * dx + lastY * dy) / (length * length);
      if (share > 0 && share < 1)
        consider(share < 0.5 ? point - 1 : point, Math.abs(lastX * dy - lastY * dx) / length, dimmed + reach);
      lastX = hereX;
      lastY = hereY;
    }
  }
  change({ selected });
}
