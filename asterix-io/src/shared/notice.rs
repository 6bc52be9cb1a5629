//! What a reader guessed, skipped or doubts.

use std::fmt;
use std::net::SocketAddr;
use std::time::Duration;

use asterix_core::Edition;

use crate::shared::conventions::Source;
use crate::shared::options::Margins;
use crate::shared::origin::Flow;
use crate::shared::phrases::{counted, listed};
use crate::shared::summary::Traffic;

/// How many unknown categories one sentence names.
const MAX_CATEGORIES_NAMED: usize = 8;

/// Something that the user of the data should know. Displays as a sentence that can hold text from the input.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notice {
    /// Part of an input is lost: a capture or archive is cut short, or hex has a typing error.
    #[non_exhaustive]
    Damage {
        /// The name of the input.
        input: String,
        /// What is wrong, and where.
        message: String,
        /// How many faults it stands for: 1, unless there were too many to give each its own notice.
        count: u64,
    },
    /// Something about an input's framing was assumed, or passed over.
    #[non_exhaustive]
    Remark {
        /// The name of the input.
        input: String,
        /// What it was.
        message: String,
    },
    /// Foreign octets around the blocks of a file or flow were guessed, and are dropped.
    #[non_exhaustive]
    Margins {
        /// The name of the input.
        input: String,
        /// The flow, if the blocks come in UDP datagrams.
        flow: Option<Flow>,
        /// The octets before.
        header: usize,
        /// The octets after.
        trailer: usize,
    },
    /// The edition of a source was detected. It holds from the next record of that source on.
    #[non_exhaustive]
    Edition {
        /// The category and edition.
        edition: Edition,
        /// `None` for blocks that name no source.
        source: Option<Source>,
        /// How many blocks it was judged by.
        blocks: u64,
        /// The editions that fit those blocks just as well.
        tied: Vec<Edition>,
        /// The edition in which the source was read until now.
        before: Option<Edition>,
    },
    /// Most blocks of a source fail, so the records of the others are [suspect](crate::Record::suspect).
    #[non_exhaustive]
    Misfit {
        /// The category, and the edition in use.
        edition: Edition,
        /// `None` for blocks that name no source.
        source: Option<Source>,
        /// Another edition that reads most of the blocks that fail.
        better: Option<Edition>,
        /// The item at which they fail most often, such as `I020/202`, or `CAT020` for an FSPEC. Reading stops at or
        /// after the item that differs.
        item: Option<String>,
    },
    /// An input had blocks of categories that the catalog lacks. This comes at its end.
    #[non_exhaustive]
    UnknownCategories {
        /// The name of the input.
        input: String,
        /// Each category, and how many blocks it had.
        blocks: Vec<(u8, u64)>,
    },
    /// There are more sources than are told apart. The later ones of a category are judged as one.
    #[non_exhaustive]
    TooManySources {
        /// How many are told apart.
        limit: usize,
    },
    /// Datagrams could not be put together, as an IP fragment is missing.
    #[non_exhaustive]
    Incomplete {
        /// How many.
        datagrams: u64,
        /// How many of them are, or begin like, ASTERIX.
        asterix: u64,
    },
    /// Traffic that is not ASTERIX was passed over.
    #[non_exhaustive]
    Skipped {
        /// Datagrams that are empty, or whose flow is not ASTERIX.
        datagrams: u64,
        /// Packets that carry no datagram.
        packets: u64,
    },
    /// A capture gave no ASTERIX. That is a problem unless it has some on ports that were not asked for.
    #[non_exhaustive]
    NoAsterix {
        /// The name of the input.
        input: String,
        /// The ports that were asked for, if any.
        ports: Vec<u16>,
        /// What it does hold.
        traffic: Box<Traffic>,
    },
    /// A socket is open.
    #[non_exhaustive]
    Listening {
        /// Its address, with the port that the system chose if 0 was asked for.
        address: SocketAddr,
    },
    /// A feed has traffic that is not ASTERIX. This comes while it runs, and [`Skipped`](Self::Skipped) at its end.
    #[non_exhaustive]
    Skipping {
        /// How many datagrams so far.
        datagrams: u64,
        /// The flow of the latest.
        latest: Option<Flow>,
    },
    /// The system dropped datagrams, as the socket's buffer was full or their checksum was wrong.
    #[non_exhaustive]
    Dropped {
        /// The socket.
        address: SocketAddr,
        /// How many since it was opened.
        datagrams: u64,
        /// Whether it is closed, so that this is its total.
        is_final: bool,
        /// The size of its buffer, if the system granted less than was asked for.
        small_buffer: Option<usize>,
    },
    /// The system does not tell how many datagrams it drops.
    #[non_exhaustive]
    Uncounted {
        /// Why not.
        reason: String,
    },
    /// Another socket has the same port. Both get broadcasts, but only one gets what is sent to this host alone.
    #[non_exhaustive]
    SharedPort {
        /// Our socket.
        address: SocketAddr,
    },
    /// A replay did not wait for all of a pause.
    #[non_exhaustive]
    Gap {
        /// The pause in the recording.
        length: Duration,
        /// What it was cut to.
        cut_to: Duration,
    },
    /// A replay's times ran backwards. It goes on at once.
    #[non_exhaustive]
    SetBack {
        /// How far.
        length: Duration,
    },
    /// A replay left out octets that are too many for a datagram.
    #[non_exhaustive]
    Oversized {
        /// How many.
        len: usize,
    },
}

impl Notice {
    /// Whether it tells of bad or lost input, and not only of a guess or of other traffic.
    pub fn is_problem(&self) -> bool {
        match self {
            Self::Damage { .. } | Self::Dropped { .. } | Self::Oversized { .. } => true,
            Self::Incomplete { asterix, .. } => *asterix > 0,
            Self::NoAsterix { traffic, .. } => !traffic.has_asterix(),
            _ => false,
        }
    }

    /// How many faults it stands for: 0 unless it [is a problem](Self::is_problem), and mostly 1 if it is.
    pub fn problems(&self) -> u64 {
        match self {
            Self::Damage { count, .. } => *count,
            other => other.is_problem().into(),
        }
    }

    /// Word of what `traffic` has that was passed over, if it has any.
    pub(crate) fn skipped(traffic: &Traffic) -> Option<Self> {
        let (datagrams, packets) = (traffic.other_datagrams, traffic.other_packets.values().sum());
        (datagrams + packets > 0).then_some(Self::Skipped { datagrams, packets })
    }

    pub(crate) fn damage(input: &str, message: impl fmt::Display) -> Self {
        Self::Damage { input: input.to_owned(), message: message.to_string(), count: 1 }
    }

    pub(crate) fn remark(input: &str, message: impl fmt::Display) -> Self {
        Self::Remark { input: input.to_owned(), message: message.to_string() }
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Damage { input, message, .. } | Self::Remark { input, message } => write!(f, "{input}: {message}"),
            Self::Margins { input, flow, header, trailer } => {
                let unit = flow.map_or_else(|| "block".to_owned(), |flow| format!("datagram of {flow}"));
                write!(f, "{input}: guessed that each {unit} has {}", Margins { header: *header, trailer: *trailer })
            }
            Self::Edition { edition, source, blocks, tied, before } => {
                write!(f, "reading CAT{:03} as edition {}", edition.category(), edition.name())?;
                source.iter().try_for_each(|source| write!(f, " for source {source}"))?;
                before.iter().try_for_each(|before| write!(f, " from here on (it was {})", before.name()))?;
                write!(f, ", the best fit for {}", counted(*blocks, "block"))?;
                let tied: Vec<_> = tied.iter().map(|edition| edition.name()).collect();
                if tied.is_empty() { Ok(()) } else { write!(f, ", in a tie with {}", listed(&tied)) }
            }
            Self::Misfit { edition, source, better, item } => {
                let from = source.map(|source| format!(" from source {source}")).unwrap_or_default();
                let place = match item {
                    Some(item) if item.contains('/') => format!(", most often at {item}"),
                    Some(_) => ", most often at an FSPEC".to_owned(),
                    None => String::new(),
                };
                write!(f, "most blocks of CAT{:03}{from} fail in ", edition.category())?;
                match better {
                    Some(better) => {
                        write!(f, "edition {}{place}, though {} would read them", edition.name(), better.name())?
                    }
                    None => write!(
                        f,
                        "every edition{place}: it probably uses an edition or a vendor's UAP that is not shipped"
                    )?,
                }
                f.write_str("; its records are marked as suspect")
            }
            Self::UnknownCategories { input, blocks } => {
                let part = |&(category, count): &(u8, u64)| format!("{} of CAT{category:03}", counted(count, "block"));
                let (named, rest) = blocks.split_at(blocks.len().min(MAX_CATEGORIES_NAMED));
                let mut parts: Vec<_> = named.iter().map(part).collect();
                let others = counted(rest.iter().map(|(_, count)| count).sum(), "block");
                parts.extend((!rest.is_empty()).then(|| format!("{others} of other categories")));
                write!(f, "{input}: did not decode {}, for which no edition is known", listed(&parts))
            }
            Self::TooManySources { limit } => {
                write!(
                    f,
                    "there are over {limit} sources, so the later ones of a category share one edition and one judgement"
                )
            }
            Self::Incomplete { datagrams, .. } => {
                write!(f, "lost {} for lack of an IP fragment", counted(*datagrams, "datagram"))
            }
            Self::Skipped { datagrams, packets } => {
                let skipped = [(*datagrams, "UDP datagram", "ASTERIX"), (*packets, "packet", "UDP")];
                let parts = skipped.iter().filter(|(count, ..)| *count > 0).map(|&(count, noun, kind)| {
                    format!("{} that {} not {kind}", counted(count, noun), if count == 1 { "is" } else { "are" })
                });
                write!(f, "skipped {}", parts.collect::<Vec<_>>().join(", and "))
            }
            Self::NoAsterix { input, ports, traffic } => {
                write!(f, "{input} has no ASTERIX")?;
                if !ports.is_empty() {
                    write!(f, " on port {}", ports.iter().map(u16::to_string).collect::<Vec<_>>().join(" or "))?;
                }
                write!(f, "; it holds {traffic}")
            }
            Self::Listening { address } => write!(f, "listening on udp://{address}"),
            Self::Skipping { datagrams, latest } => {
                write!(f, "so far, {}", Self::Skipped { datagrams: *datagrams, packets: 0 })?;
                latest.iter().try_for_each(|flow| write!(f, " (the latest: {flow})"))
            }
            Self::Dropped { address, datagrams, is_final, small_buffer } => {
                let (lost, when) = (counted(*datagrams, "datagram"), if *is_final { "in all" } else { "so far" });
                write!(f, "lost {lost} {when} on udp://{address}: the system dropped what was not read in time")?;
                small_buffer.iter().try_for_each(|size| write!(f, ", with a buffer of only {} KiB", size >> 10))
            }
            Self::Uncounted { reason } => write!(f, "datagrams that the system drops cannot be counted: {reason}"),
            Self::SharedPort { address } => write!(
                f,
                "udp://{address} shares its port with another socket: both get broadcasts, but only one gets a datagram \
                 that is sent to this host alone"
            ),
            Self::Gap { length, cut_to } => {
                write!(
                    f,
                    "a pause of {:.1} s in the recording is cut to {} s",
                    length.as_secs_f64(),
                    cut_to.as_secs_f64()
                )
            }
            Self::SetBack { length } => {
                write!(f, "the recording's time runs back by {:.1} s; going on at once", length.as_secs_f64())
            }
            Self::Oversized { len } => write!(f, "{len} octets were not sent, as a datagram holds at most 65507"),
        }
    }
}
