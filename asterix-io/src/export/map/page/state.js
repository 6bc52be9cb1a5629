// What the user has chosen. Controls call `change`, and all that is shown follows in the next frame.

import { Camera } from "./camera.js";
import { FLAG, panes, pointAt, points } from "./data.js";
/** @import { Layer, Pane, Track } from "./data.js" */

/**
 * @typedef {object} State
 * @property {Pane} pane
 * @property {Camera} camera
 * @property {number} now the slider's time
 * @property {boolean} playing
 * @property {number} trail how many seconds before `now` are shown
 * @property {boolean} byAltitude
 * @property {boolean} labels
 * @property {boolean} rings
 * @property {boolean} graticule
 * @property {boolean} suspects
 * @property {Set<Layer>} hidden
 * @property {Set<Track> | null} matches null without a search
 * @property {number | null} selected a point
 */

/** @type {Readonly<State>} */
export let state = {
  pane: panes[0],
  camera: new Camera(panes[0].flat, [0, 0, 1], 1, { width: 1, height: 1 }),
  now: 0,
  playing: false,
  trail: Infinity,
  byAltitude: false,
  labels: true,
  rings: true,
  graticule: true,
  suspects: true,
  hidden: new Set(),
  matches: null,
  selected: null,
};

/** @type {{keys: (keyof State)[], show: () => void, shown: State | null}[]} */
const watchers = [];
let frameAsked = false;

/** @param {Partial<State>} changes */
export function change(changes) {
  state = { ...state, ...changes };
  if (frameAsked) return;
  frameAsked = true;
  requestAnimationFrame(() => {
    frameAsked = false;
    for (const watcher of watchers) {
      if (watcher.keys.every((key) => watcher.shown?.[key] === state[key])) continue;
      watcher.shown = state;
      watcher.show();
    }
  });
}

/**
 * Calls `show` in the first frame, and in each in which one of `keys` has changed.
 * @param {(keyof State)[]} keys
 * @param {() => void} show
 */
export function watch(keys, show) {
  watchers.push({ keys, show, shown: null });
}

/**
 * Whether a track is switched on.
 * @param {State} chosen
 * @param {Track} track
 */
export function isOn({ hidden, suspects }, track) {
  return !(hidden.size > 0 && hidden.has(track.layer)) && (suspects || !(points.flags[track.first] & FLAG.suspect));
}

/**
 * The first point of a track's trail. The trail ends at `pointAt(track, now)`.
 * @param {State} chosen
 * @param {Track} track
 */
export function trailStart({ now, trail }, track) {
  return trail === Infinity ? track.first : pointAt(track, now - trail) + 1;
}
