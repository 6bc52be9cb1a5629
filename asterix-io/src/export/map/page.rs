//! Joins the files in `page/` and the data into one page.

use std::io::{self, Write};

use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};

const HTML: &str = include_str!("page/page.html");
const STYLE: &str = include_str!("page/style.css");
/// Each comes after those that it imports.
const MODULES: [&str; 21] = [
    include_str!("page/dom.js"),
    include_str!("page/format.js"),
    include_str!("page/space.js"),
    include_str!("page/camera.js"),
    include_str!("page/data.js"),
    include_str!("page/state.js"),
    include_str!("page/colours.js"),
    include_str!("page/raster.js"),
    include_str!("page/trails.js"),
    include_str!("page/graticule.js"),
    include_str!("page/backdrop.js"),
    include_str!("page/symbols.js"),
    include_str!("page/fit.js"),
    include_str!("page/actions.js"),
    include_str!("page/pointer.js"),
    include_str!("page/timeline.js"),
    include_str!("page/search.js"),
    include_str!("page/details.js"),
    include_str!("page/panel.js"),
    include_str!("page/keys.js"),
    include_str!("page/main.js"),
];

pub fn write<W: Write>(out: &mut W, data: impl FnOnce(&mut W) -> io::Result<()>) -> io::Result<()> {
    let style = joined(STYLE.lines());
    let script = joined(MODULES.iter().flat_map(|module| module.lines()).filter(|line| !line.starts_with("import ")));
    // Only this script and this style are allowed, nothing is fetched, and no string can become markup.
    let policy = format!(
        "default-src 'none'; script-src '{}'; style-src '{}'; img-src data:; base-uri 'none'; form-action 'none'; \
         require-trusted-types-for 'script'; trusted-types 'none'",
        fingerprint(&script),
        fingerprint(&style)
    );
    let (before, after) = HTML.split_once("{{data}}").unwrap_or((HTML, ""));
    out.write_all(before.replace("{{policy}}", &policy).replace("{{style}}", &style).as_bytes())?;
    data(out)?;
    out.write_all(after.replace("{{script}}", &script).as_bytes())
}

/// A browser takes the fingerprint with plain line feeds, whatever a checkout has made of them.
fn joined<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    lines.flat_map(|line| [line, "\n"]).collect()
}

fn fingerprint(text: &str) -> String {
    format!("sha256-{}", BASE64_STANDARD.encode(Sha256::digest(text)))
}
