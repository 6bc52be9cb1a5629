// The values of the selected report.

import { stepReport } from "./actions.js";
import { FLAG, dated, nameOf, placeOf, points, texts, trackOf } from "./data.js";
import { make, part, say } from "./dom.js";
import { NM, clock, day, decimal, latitude, longitude, number } from "./format.js";
import { bearing } from "./space.js";
import { change, state, watch } from "./state.js";

/**
 * The names and values of a report. What it lacks is undefined or false.
 * @param {number} point
 * @returns {[string, string | undefined | false][]}
 */
function valuesOf(point) {
  const { layer, pane, first, last } = trackOf(point);
  const [flags, time, east, north] = [points.flags[point], points.time[point], points.east[point], points.north[point]];
  /** @type {(values: Float64Array, places: number, unit?: string) => string | false} */
  const amount = (values, places, unit = "") => !Number.isNaN(values[point]) && decimal(values[point], places) + unit;
  const date = dated && !(flags & FLAG.undated) ? `${day(time, dated)} ` : "";
  const [x, y] = placeOf(point);
  const fromSite = layer.site && bearing(pane.flat, layer.site.place, placeOf(point));
  return [
    ["Suspect", Boolean(flags & FLAG.suspect) && "Its values may be garbage"],
    ["Time", flags & FLAG.untimed ? "not given" : date + clock(time, true)],
    ["Source", `${layer.source}, CAT${String(layer.category).padStart(3, "0")}`],
    ["Track", amount(points.track, 0)],
    ["Callsign", texts[points.callsign[point]]],
    ["Address", texts[points.address[point]]],
    ["Squawk", texts[points.squawk[point]]],
    [
      "Position",
      pane.flat ? `x ${decimal(x, 1)} m, y ${decimal(y, 1)} m` : `${latitude(north, 6)} ${longitude(east, 6)}`,
    ],
    [
      "From site",
      fromSite &&
        `${decimal(fromSite.metres / NM, 1)} NM, ${decimal((Math.round(fromSite.azimuth * 10) / 10) % 360, 1)}°`,
    ],
    ["Flight level", amount(points.flightLevel, 2)],
    ["Height", amount(points.height, 2, " ft")],
    ["Speed", amount(points.speed, 1, " kt")],
    ["Course", amount(points.course, 1, "°")],
    ["Vertical rate", amount(points.climb, 0, " ft/min")],
    ["On ground", flags & FLAG.onGround ? "yes" : Boolean(flags & FLAG.airborne) && "no"],
    ["Point", flags & FLAG.lone ? "in no track" : `${number(point - first + 1)} of ${number(last - first + 1)}`],
  ];
}

export function startDetails() {
  const panel = part("details");
  let shownTrack = -1;
  watch(["selected"], () => {
    const { selected, camera } = state;
    const wasHidden = panel.hidden;
    panel.hidden = selected === null;
    if (selected === null) return;
    const track = trackOf(selected);
    say("details-name", nameOf(track) || "Plot");
    const rows = valuesOf(selected).flatMap(([name, value]) => (value ? [make("dt", name), make("dd", value)] : []));
    part("values").replaceChildren(...rows);
    part("earlier").toggleAttribute("disabled", selected === track.first);
    part("later").toggleAttribute("disabled", selected === track.last);
    if (!wasHidden && track.index === shownTrack) return;
    // The panel opens clear of the report, and then stays, so that its buttons do.
    shownTrack = track.index;
    const [x, y] = camera.project(placeOf(selected));
    panel.classList.toggle("aside", x > Math.max(camera.width - 370, camera.width / 2));
    panel.classList.toggle("above", y > camera.height * 0.55);
  });
  part("earlier").addEventListener("click", () => stepReport(-1));
  part("later").addEventListener("click", () => stepReport(1));
  part("close").addEventListener("click", () => change({ selected: null }));
}
