//! The library's messages, with the flags and commands that help.

use asterix_io::{Error, Fault, Notice, Origin, Refusal};

pub const LIVE_PARQUET: &str =
    "Parquet can be read only once the run ends, by Ctrl-C or --count; if it is killed, all is lost";

pub fn error(error: &Error) -> String {
    let hint = match error {
        Error::Refused { refusal, .. } => match refusal {
            Refusal::UnknownFraming => "; name one with --framing to read it anyway",
            Refusal::Text => "; if it is hex, say --framing hex",
            Refusal::Json => ", which `asterix encode` reads",
            Refusal::NotText => "; `asterix encode` reads JSON lines, and `asterix decode` makes them",
            Refusal::Packed { .. } => ", and pipe that into `asterix`",
            _ => "",
        },
        _ => "",
    };
    format!("{error}{hint}")
}

pub fn fault(fault: &Fault) -> String {
    match fault {
        Fault::Record { better: Some(better), .. } => {
            format!("{fault} (--edition {}={})", better.category(), better.name())
        }
        Fault::Leftover { in_datagram: true, follows_block: true, .. } => {
            format!("{fault}; if the sender adds a trailer, drop it with --trailer")
        }
        _ => fault.to_string(),
    }
}

/// The same, after the number of its packet.
pub fn fault_at(cause: &Fault, origin: &Origin) -> String {
    origin.packet.map(|packet| format!("packet {packet}: ")).unwrap_or_default() + &fault(cause)
}

pub fn notice(notice: &Notice) -> String {
    match notice {
        Notice::Margins { flow, header, trailer, .. } => {
            let port = flow.map(|flow| format!("--port {} ", flow.destination.port())).unwrap_or_default();
            format!("{notice}; {port}--header {header} --trailer {trailer} pins this")
        }
        Notice::Edition { edition, source, .. } => {
            let only = source.map(|source| format!("@{source}")).unwrap_or_default();
            format!("{notice}; --edition {}=ED{only} overrides this", edition.category())
        }
        Notice::Dropped { small_buffer: Some(_), is_final: true, .. } => {
            format!("{notice}; sysctl net.core.rmem_max=16777216 allows more")
        }
        Notice::Gap { .. } => format!("{notice}; --max-gap changes this"),
        Notice::Misfit { better: None, .. } => format!(
            "{notice}, and --no-suspect leaves them out; if the sender follows a vendor's variant, see \"A vendor's \
             variant\" in the manual (docs/variant.md)"
        ),
        Notice::Misfit { .. } => format!("{notice}, and --no-suspect leaves them out"),
        Notice::NoAsterix { traffic, .. } if traffic.other_datagrams > 0 && notice.is_problem() => {
            format!("{notice}; if a sender puts over 64 octets of its own first, drop them with --header N")
        }
        _ => notice.to_string(),
    }
}
