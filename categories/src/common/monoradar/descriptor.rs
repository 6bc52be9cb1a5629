//! The extents of the target report descriptor.

use asterix_core::prelude::*;

use crate::common::FriendOrFoe;

/// Item 020, first extent: test, range and military flags.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct DescriptorDetail {
    /// A test target.
    pub tst: bool,
    /// The target is too far away for item 040, so its range is in the expansion field.
    pub err: bool,
    /// A reply, of any mode, had an X pulse.
    pub xpp: bool,
    /// Military emergency.
    pub me: bool,
    /// Military identification.
    pub mi: bool,
    /// The result of a Mode 4 interrogation.
    ///
    /// It is also 0 where M4E in the expansion field has the result.
    pub foefri: FriendOrFoe,
}

/// Item 020, second extent: what else the radar knows the target from.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct ExternalSources {
    /// Data from the site's ADS-B receiver.
    pub adsb: AvailabilityElement,
    /// Data from the surveillance cluster network.
    pub scn: AvailabilityElement,
    /// Data from the passive acquisition interface.
    #[asterix(spare_after = 1)]
    pub pai: AvailabilityElement,
}

/// Item 020, fourth extent: the use of phase overlay and basic dataflash.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct DataLinkFeatures {
    /// Use of phase overlay.
    pub poact: ActivityElement,
    /// Support for basic dataflash.
    pub dtfxpr: SupportElement,
    /// Use of basic dataflash.
    #[asterix(spare_after = 1)]
    pub dtfact: ActivityElement,
}

/// Item 020, fifth extent: interrogation and reply monitoring (IRM).
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct ReplyMonitoring {
    /// Support for interrogation and reply monitoring.
    pub irmxpr: SupportElement,
    /// Use of interrogation and reply monitoring.
    #[asterix(spare_after = 3)]
    pub irmact: ActivityElement,
}

/// Whether a source has data on the target, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub struct AvailabilityElement {
    /// The value is populated.
    pub ep: bool,
    /// The source has data on this target.
    pub val: bool,
}

/// Whether the transponder has a feature, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub struct SupportElement {
    /// The value is populated.
    pub ep: bool,
    /// The transponder has the feature.
    pub val: bool,
}

/// Whether a feature was in use, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub struct ActivityElement {
    /// The value is populated.
    pub ep: bool,
    /// The feature was in use for this plot.
    pub val: bool,
}

/// ACASXV: the extended version of ACAS, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 5)]
pub struct AcasVersionElement {
    /// The value is populated.
    pub ep: bool,
    /// The version.
    #[asterix(valid_if = "EP")]
    pub val: AcasVersion,
}

/// The extended version of ACAS.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum AcasVersion {
    /// Not an extended version.
    #[default]
    NotExtended = 0,
    /// Version 1 of ACAS Xa.
    Xa1 = 1,
    /// Version 1 of ACAS Xu.
    Xu1 = 2,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
