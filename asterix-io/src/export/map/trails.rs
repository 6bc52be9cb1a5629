//! Joins points into the lines of the map, and tells the thinning what each is to its line.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::point::{LONE, Layer, Point, UNTIMED};
use super::thinning::{Importance, Thinning, scrambled};

/// The most tracks that can be continued. Past it, the half that has been silent longest ends.
pub const MAX_OPEN: usize = 50_000;
/// How many changes of callsign, address or squawk in a track are kept before its other points.
const MAX_NEW_IDENTITIES: u8 = 8;
/// A line is broken where a point is further from the last than noise and this speed explain: another target has the
/// track number, or the position is wrong. In metres, and metres a second.
const MAX_NOISE: f64 = 5000.0;
const MAX_SPEED: f64 = 1000.0;
/// The seconds that are assumed between reports with no time: a turn of a slow radar.
const SLOW_TURN: f64 = 12.0;

#[derive(Debug)]
pub struct Trails {
    open: HashMap<(u64, Layer), Trail>,
    thinning: Thinning,
    started: u64,
}

#[derive(Debug)]
struct Trail {
    /// It goes to the thinning when it is known whether it stays the last.
    last: Point,
    importance: Importance,
    len: u64,
    /// The latest callsign, address and squawk.
    known: [Option<u64>; 3],
    new_identities: u8,
}

impl Trails {
    pub fn new(max_points: usize) -> Self {
        Self { open: HashMap::new(), thinning: Thinning::new(max_points), started: 0 }
    }

    /// Adds a point to the track with a tracker's number, or to none.
    pub fn add(&mut self, mut point: Point, track: Option<u64>) {
        let Some(key) = track.map(|track| (track, point.layer)) else {
            point.flags |= LONE;
            // Counting them would fall into step with the antenna, and drop whole targets.
            let importance = Importance::Inner(scrambled(point.serial).trailing_zeros() as u8);
            return self.thinning.offer(point, importance);
        };
        if let Some(trail) = self.open.get_mut(&key).filter(|trail| trail.can_reach(&point)) {
            return trail.extend(point, &mut self.thinning);
        }
        self.started += 1;
        let trail =
            Trail { known: identity(&point), last: point, importance: Importance::First, len: 1, new_identities: 0 };
        if let Some(broken) = self.open.insert(key, trail) {
            broken.end(&mut self.thinning);
        }
        if self.open.len() > MAX_OPEN {
            self.end_the_silent();
        }
    }

    fn end_the_silent(&mut self) {
        let mut serials: Vec<u64> = self.open.values().map(|trail| trail.last.serial).collect();
        let median = *serials.select_nth_unstable(MAX_OPEN / 2).1;
        self.open
            .extract_if(|_, trail| trail.last.serial < median)
            .for_each(|(_, trail)| trail.end(&mut self.thinning));
    }

    /// The points that are kept, and how many tracks there were.
    pub fn finish(mut self) -> (Vec<Point>, u64) {
        self.open.into_values().for_each(|trail| trail.end(&mut self.thinning));
        (self.thinning.finish(), self.started)
    }
}

impl Trail {
    fn can_reach(&self, point: &Point) -> bool {
        let untimed = point.has(UNTIMED) || self.last.has(UNTIMED);
        let seconds = if untimed { SLOW_TURN } else { (point.time - self.last.time).abs() };
        self.last.distance(point) <= MAX_NOISE + MAX_SPEED * seconds
    }

    fn extend(&mut self, mut point: Point, thinning: &mut Thinning) {
        point.track = self.last.track;
        let mut is_new_identity = false;
        for (known, given) in self.known.iter_mut().zip(identity(&point)) {
            is_new_identity |= given.is_some() && std::mem::replace(known, given) != given;
        }
        is_new_identity &= self.new_identities < MAX_NEW_IDENTITIES;
        self.new_identities += u8::from(is_new_identity);
        thinning.offer(std::mem::replace(&mut self.last, point), self.importance);
        self.importance =
            if is_new_identity { Importance::NewIdentity } else { Importance::Inner(self.len.trailing_zeros() as u8) };
        self.len += 1;
    }

    fn end(self, thinning: &mut Thinning) {
        thinning.offer(self.last, self.importance.max(Importance::Last));
    }
}

fn identity(point: &Point) -> [Option<u64>; 3] {
    fn digest(value: impl Hash) -> u64 {
        let mut hasher = DefaultHasher::new();
        value.hash(&mut hasher);
        hasher.finish()
    }
    [point.callsign.as_ref().map(digest), point.address.map(digest), point.squawk.map(digest)]
}
