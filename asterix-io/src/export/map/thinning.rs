//! Keeps the points that matter most, of any number.

use std::cmp::Reverse;

use super::point::Point;

/// How much a point matters to its track, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Importance {
    /// One of every 2^n points. Leaving out the lowest n leaves the others evenly spaced.
    Inner(u8),
    /// It brings a new callsign, address or squawk, which a search should find.
    NewIdentity,
    Last,
    First,
}

/// The importance, then a random number that all points of a track share, so that tracks lose detail one at a time.
type Rank = (Importance, u32);

#[derive(Debug)]
pub struct Thinning {
    limit: usize,
    kept: Vec<(Rank, Point)>,
    /// At least `limit` points rank this high.
    floor: Option<Rank>,
}

impl Thinning {
    pub fn new(limit: usize) -> Self {
        Self { limit, kept: Vec::new(), floor: None }
    }

    pub fn offer(&mut self, point: Point, importance: Importance) {
        let rank = (importance, (scrambled(point.track) >> 32) as u32);
        if Some(rank) < self.floor {
            return;
        }
        self.kept.push((rank, point));
        if self.kept.len() > self.limit.saturating_add(self.limit / 4) {
            self.cut_to_limit();
        }
    }

    fn cut_to_limit(&mut self) {
        if self.kept.len() > self.limit {
            let order = |(rank, point): &(Rank, Point)| (Reverse(*rank), scrambled(point.serial));
            let (_, (lowest, _), _) = self.kept.select_nth_unstable_by_key(self.limit - 1, order);
            self.floor = Some(*lowest);
            self.kept.truncate(self.limit);
        }
    }

    /// The points that are left, in no order.
    pub fn finish(mut self) -> Vec<Point> {
        self.cut_to_limit();
        self.kept.into_iter().map(|(_, point)| point).collect()
    }
}

/// A number that looks random, and is the same on every run. No two inputs give the same.
pub fn scrambled(number: u64) -> u64 {
    let round = |number: u64| (number ^ (number >> 31)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    let mixed = round(round(number.wrapping_add(1)));
    mixed ^ (mixed >> 32)
}
