//! Reads the input a second time, ahead of the first, for the sites that it sends later.

use std::collections::HashMap;
use std::fmt;

use asterix_core::layout::Role;

use super::extractor::{Extractor, declares};
use super::geodesy::Site;
use super::target::Target;
use crate::read::reader::Reader;
use crate::shared::conventions::Source;
use crate::shared::event::Event;

/// It goes no further than it is asked to, and never back, so all searches together read each input at most once.
pub(super) struct SiteLookahead {
    current: Option<Reader<'static>>,
    later: Box<dyn Iterator<Item = Reader<'static>> + Send>,
    extractor: Extractor,
    /// The first site of each source so far.
    found: HashMap<Source, Site>,
}

impl SiteLookahead {
    pub fn new(readers: impl Iterator<Item = Reader<'static>> + Send + 'static) -> Self {
        Self { current: None, later: Box::new(readers.fuse()), extractor: Extractor::default(), found: HashMap::new() }
    }

    /// The first site that `source` sends.
    pub fn site_of(&mut self, source: Source) -> Option<Site> {
        let mut scratch = Target::default();
        while !self.found.contains_key(&source) {
            let reader = match &mut self.current {
                Some(reader) => reader,
                None => self.current.insert(self.later.next()?.narrowed(|edition| declares(edition, Role::Site))),
            };
            // Whatever is wrong with the input is announced when the first reading gets there.
            match reader.next_event() {
                Ok(Some(Event::Record(record))) if !record.suspect => {
                    if let Some((site, source)) =
                        self.extractor.read(&record, &mut scratch).site(None).zip(scratch.source)
                    {
                        self.found.entry(source).or_insert(site);
                    }
                }
                Ok(None) => self.current = None,
                Ok(Some(_)) | Err(_) => {}
            }
        }
        self.found.get(&source).copied()
    }
}

impl fmt::Debug for SiteLookahead {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SiteLookahead").field("found", &self.found).finish_non_exhaustive()
    }
}
