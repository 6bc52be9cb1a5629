// Starts the page. `page.rs` joins the modules into one script, so their names must differ and each import is one line.

import { openPane } from "./actions.js";
import { startBackdrop } from "./backdrop.js";
import { startDetails } from "./details.js";
import { part } from "./dom.js";
import { startKeys } from "./keys.js";
import { startPanel } from "./panel.js";
import { startPointer } from "./pointer.js";
import { startSearch } from "./search.js";
import { change, state } from "./state.js";
import { startSymbols } from "./symbols.js";
import { startTimeline } from "./timeline.js";
import { startTrails } from "./trails.js";

function takeSize() {
  const { clientWidth, clientHeight } = part("scope");
  // A page in a hidden frame has no size until it is shown.
  const hadNone = state.camera.width === 1;
  change({ camera: state.camera.resized({ width: Math.max(clientWidth, 1), height: Math.max(clientHeight, 1) }) });
  if (hadNone) openPane(state.pane);
}

startPanel();
startTimeline();
startSearch();
startDetails();
startPointer();
startKeys();
startBackdrop();
startSymbols();
startTrails();
new ResizeObserver(takeSize).observe(part("scope"));
