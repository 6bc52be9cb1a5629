// The title, the remarks, the list of sources and the settings.

import { fit, openPane, zoom } from "./actions.js";
import { RAMP, css, layerColour } from "./colours.js";
import { FLAG, panes, pointCount, points, remarks, title, trackOf, tracks } from "./data.js";
import { byId, make, part, say } from "./dom.js";
import { counted, number, visible } from "./format.js";
import { change, state, watch } from "./state.js";
/** @import { Layer } from "./data.js" */

/** The most entries in the list of sources, and in that of panes. */
const MOST_ENTRIES = 300;

/** @param {Layer} layer */
function sourceRow(layer) {
  const box = Object.assign(make("input"), { type: "checkbox", checked: !state.hidden.has(layer) });
  box.style.accentColor = css(layerColour(layer));
  box.addEventListener("change", () => {
    const hidden = new Set(state.hidden);
    if (!hidden.delete(layer)) hidden.add(layer);
    change({
      hidden,
      selected: state.selected !== null && trackOf(state.selected).layer === layer ? null : state.selected,
    });
  });
  const name = `${layer.source} CAT${String(layer.category).padStart(3, "0")}`;
  return { layer, box, row: make("li", make("label", box, name, make("small", number(layer.points)))) };
}

function startSources() {
  /** @type {ReturnType<typeof sourceRow>[]} */
  let rows = [];
  watch(["pane"], () => {
    const { layers } = state.pane;
    rows = layers.slice(0, MOST_ENTRIES).map(sourceRow);
    const rest = layers.length > rows.length ? [make("li", `and ${number(layers.length - rows.length)} more`)] : [];
    part("sources").replaceChildren(...rows.map(({ row }) => row), ...rest);
  });
  watch(["hidden"], () => rows.forEach(({ layer, box }) => (box.checked = !state.hidden.has(layer))));
}

/** @param {string} text */
function banner(text) {
  const made = Object.assign(make("li", text), { title: "Click to fold or unfold" });
  made.addEventListener("click", () => made.classList.toggle("folded"));
  return made;
}

function startPanes() {
  const list = byId("pane", HTMLSelectElement);
  list.hidden = panes.length < 2;
  watch(["pane"], () => {
    const { pane } = state;
    const listed = panes.filter((other, index) => index < MOST_ENTRIES || other === pane);
    list.replaceChildren(
      ...listed.map((other) => new Option(`${other.name} (${number(other.points)})`, String(panes.indexOf(other)))),
    );
    list.value = String(panes.indexOf(pane));
    const texts = remarks.map((remark) => remark[0].toUpperCase() + remark.slice(1));
    if (pane.points < pointCount)
      texts.unshift(`Other views have ${counted(pointCount - pane.points, "more point")}: see the list above`);
    if (pane.flat)
      texts.unshift(
        `No site was known for ${pane.sites[0].source}, so this is in its own coordinates. --site places it`,
      );
    part("banners").replaceChildren(...texts.map(banner));
    part("empty").hidden = pane.points > 0;
    say(
      "empty",
      pointCount > 0 ? "No target has a position in WGS-84." : "There is no target with a position to show.",
    );
  });
  list.addEventListener("change", () => openPane(panes[Number(list.value)]));
}

function startSettings() {
  const [colour, trail] = [byId("colour", HTMLSelectElement), byId("trail", HTMLSelectElement)];
  colour.addEventListener("change", () => change({ byAltitude: colour.value === "altitude" }));
  trail.addEventListener("change", () => change({ trail: Number(trail.value) }));
  watch(["byAltitude", "trail"], () => {
    colour.value = state.byAltitude ? "altitude" : "source";
    trail.value = String(state.trail);
    part("ramp").hidden = !state.byAltitude;
  });
  part("ramp-colours").style.background = `linear-gradient(to right, ${RAMP.map((stop) => css(stop.colour)).join()})`;
  part("ramp-marks").append(...RAMP.map((stop) => make("span", String(stop.level))));
  for (const key of /** @type {const} */ (["labels", "rings", "graticule", "suspects"])) {
    const box = byId(key, HTMLInputElement);
    box.addEventListener("change", () => change({ [key]: box.checked }));
    watch([key], () => (box.checked = state[key]));
  }
  part("suspects-row").hidden = !points.flags.some((flags) => flags & FLAG.suspect);
}

/**
 * Opens or closes the panel, which is a drawer in a narrow window.
 * @param {boolean} open
 */
export function showDrawer(open) {
  part("side").classList.toggle("open", open);
  part("menu").ariaExpanded = String(open);
}

export function startPanel() {
  if (title !== "") say("title", (document.title = visible(title)));
  const joined = tracks.filter((track) => !(points.flags[track.first] & FLAG.lone)).length;
  const lone = joined < tracks.length ? `, ${number(tracks.length - joined)} in no track` : "";
  say("totals", `${counted(joined, "track")}, ${counted(pointCount, "point")}${lone}`);
  startSources();
  startPanes();
  startSettings();
  part("menu").addEventListener("click", () => showDrawer(part("menu").ariaExpanded !== "true"));
  part("scope").addEventListener("pointerdown", () => {
    showDrawer(false);
    part("search").blur();
  });
  part("zoom-in").addEventListener("click", () => zoom(2));
  part("zoom-out").addEventListener("click", () => zoom(0.5));
  part("fit").addEventListener("click", fit);
}
