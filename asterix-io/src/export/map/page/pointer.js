// Mouse, pen and fingers on the scope.

import { pan, selectAt, zoom } from "./actions.js";
import { part, say } from "./dom.js";
import { NM, decimal, latitude, longitude } from "./format.js";
import { degreesOf } from "./space.js";
import { state, watch } from "./state.js";

/** @typedef {{x: number, y: number}} Pixel */

/** @type {(event: MouseEvent) => Pixel} */
function pixelOf({ clientX, clientY }) {
  const { left, top } = part("scope").getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

/**
 * The middle of the fingers, and how far apart the first two are.
 * @param {Map<number, Pixel>} fingers
 */
function grip(fingers) {
  const [a, b = a] = fingers.values();
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, spread: Math.hypot(a.x - b.x, a.y - b.y) };
}

/** Drag to pan, pinch to zoom, tap to select, and tap twice to zoom in. */
function startGestures() {
  const scope = part("scope");
  /** @type {Map<number, Pixel>} */
  const fingers = new Map();
  let dragging = false;
  let lastTap = { x: 0, y: 0, time: -Infinity };

  scope.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    scope.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, pixelOf(event));
    dragging = fingers.size > 1;
  });
  scope.addEventListener("pointermove", (event) => {
    const [last, here] = [fingers.get(event.pointerId), pixelOf(event)];
    if (!last) return;
    dragging ||= Math.hypot(here.x - last.x, here.y - last.y) > (event.pointerType === "mouse" ? 3 : 8);
    if (!dragging) return;
    scope.classList.add("dragging");
    const before = grip(fingers);
    const after = grip(fingers.set(event.pointerId, here));
    pan(after.x - before.x, after.y - before.y);
    if (before.spread > 0 && after.spread > 0) zoom(after.spread / before.spread, after.x, after.y);
  });
  /** @param {PointerEvent} event */
  const lift = (event) => {
    if (!fingers.delete(event.pointerId)) return;
    scope.classList.remove("dragging");
    if (dragging || event.type === "pointercancel") return;
    const { x, y } = pixelOf(event);
    const reach = event.pointerType === "touch" ? 24 : 10;
    const again = event.timeStamp - lastTap.time < 300 && Math.hypot(x - lastTap.x, y - lastTap.y) < reach;
    lastTap = { x, y, time: again ? -Infinity : event.timeStamp };
    if (again) zoom(2, x, y);
    else selectAt(x, y, reach);
  };
  scope.addEventListener("pointerup", lift);
  scope.addEventListener("pointercancel", lift);
  // The click that follows a tap would land on the panel which that tap has just opened.
  scope.addEventListener("touchend", (event) => event.cancelable && event.preventDefault());
}

/** @param {WheelEvent} event */
function turnWheel(event) {
  event.preventDefault();
  const { x, y } = pixelOf(event);
  // A pinch on a touchpad comes as small turns with Ctrl held.
  const pixels = event.deltaY * (event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL ? 33 : event.ctrlKey ? 5 : 1);
  zoom(2 ** (-Math.min(Math.max(pixels, -300), 300) / 300), x, y);
}

/** Shows the coordinates under the mouse. */
function startReadout() {
  /** @type {Pixel | null} */
  let mouse = null;
  const show = () => {
    const place = mouse && state.camera.placeAt(mouse.x, mouse.y);
    if (!place) return say("cursor", "");
    if (state.camera.flat) return say("cursor", `x ${decimal(place[0] / NM, 3)} NM, y ${decimal(place[1] / NM, 3)} NM`);
    const { lat, lon } = degreesOf(place);
    say("cursor", `${latitude(lat, 5)} ${longitude(lon, 5)}`);
  };
  /** @param {PointerEvent} event */
  const move = (event) => {
    mouse = event.type === "pointermove" && event.pointerType !== "touch" ? pixelOf(event) : null;
    show();
  };
  part("scope").addEventListener("pointermove", move);
  part("scope").addEventListener("pointerleave", move);
  watch(["camera"], show);
}

export function startPointer() {
  startGestures();
  startReadout();
  part("scope").addEventListener("wheel", turnWheel, { passive: false });
}
