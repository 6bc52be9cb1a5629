// The keyboard.

import { fit, pan, stepReport, stepTrack, zoom } from "./actions.js";
import { part } from "./dom.js";
import { showDrawer } from "./panel.js";
import { clearSearch } from "./search.js";
import { change, state } from "./state.js";
import { skipTime, togglePlay } from "./timeline.js";

const PAN_STEP = 80;

/** @type {Record<string, (() => void) | undefined>} */
const KEYS = {
  arrowleft: () => pan(PAN_STEP, 0),
  arrowright: () => pan(-PAN_STEP, 0),
  arrowup: () => pan(0, PAN_STEP),
  arrowdown: () => pan(0, -PAN_STEP),
  "+": () => zoom(Math.SQRT2),
  "=": () => zoom(Math.SQRT2),
  "-": () => zoom(Math.SQRT1_2),
  f: fit,
  " ": togglePlay,
  "[": () => skipTime(-10),
  "]": () => skipTime(10),
  n: () => stepTrack(1),
  p: () => stepTrack(-1),
  ",": () => stepReport(-1),
  ".": () => stepReport(1),
  c: () => change({ byAltitude: !state.byAltitude }),
  l: () => change({ labels: !state.labels }),
  "/": () => part("search").focus(),
  "?": () => showDrawer(part("help").toggleAttribute("open")),
  escape: () => {
    if (state.selected === null || document.activeElement === part("search")) clearSearch();
    else change({ selected: null });
    showDrawer(false);
    part("scope").focus();
  },
};

/**
 * Whether the control that has the focus needs a key for itself.
 * @param {string} key
 */
function isTaken(key) {
  const focused = document.activeElement;
  if (!focused || key === "escape") return false;
  if (key === " ") return focused.matches("button, select, summary, input:not([type=range])");
  return focused.matches(key.startsWith("arrow") ? "select, input:not([type=checkbox])" : "#search");
}

export function startKeys() {
  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    // Many keyboards need AltGr or Option for a bracket.
    const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey) || (event.altKey && !"[]".includes(key));
    const act = KEYS[key];
    if (!act || isShortcut || isTaken(key)) return;
    event.preventDefault();
    act();
  });
}
