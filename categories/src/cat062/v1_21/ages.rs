//! How old a track's updates and data are.

use asterix_core::prelude::*;

/// I062/290: how long before I062/070 each kind of sensor last updated the track.
///
/// The largest value stands for that or more. A kind that has never updated the track is absent.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct UpdateAges {
    /// Age of the track itself.
    #[asterix(subfield = 1, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub trk: Option<Seconds>,
    /// Age of the last update by primary radar.
    #[asterix(subfield = 2, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub psr: Option<Seconds>,
    /// Age of the last update by secondary radar.
    #[asterix(subfield = 3, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub ssr: Option<Seconds>,
    /// Age of the last update by Mode S.
    #[asterix(subfield = 4, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub mds: Option<Seconds>,
    /// Age of the last update by ADS-C.
    #[asterix(subfield = 5, bits = 16, lsb = 1 / 4, range = 0..=16_383.75)]
    pub ads: Option<Seconds>,
    /// Age of the last update by ADS-B on 1090 MHz extended squitter.
    #[asterix(subfield = 6, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub es: Option<Seconds>,
    /// Age of the last update by ADS-B on VDL Mode 4.
    #[asterix(subfield = 7, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub vdl: Option<Seconds>,
    /// Age of the last update by ADS-B on UAT.
    #[asterix(subfield = 8, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub uat: Option<Seconds>,
    /// Age of the last detection by a magnetic loop.
    #[asterix(subfield = 9, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub lop: Option<Seconds>,
    /// Age of the last detection by multilateration.
    #[asterix(subfield = 10, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub mlt: Option<Seconds>,
}

/// I062/295: how long ago each piece of data was measured.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct DataAges {
    /// Age of the measured flight level, I062/136.
    #[asterix(subfield = 1, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub mfl: Option<Seconds>,
    /// Age of the Mode 1 code, I062/110.
    #[asterix(subfield = 2, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub md1: Option<Seconds>,
    /// Age of the Mode 2 code, I062/120.
    #[asterix(subfield = 3, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub md2: Option<Seconds>,
    /// Age of the Mode 3/A code, I062/060.
    #[asterix(subfield = 4, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub mda: Option<Seconds>,
    /// Age of the Mode 4 code.
    #[asterix(subfield = 5, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub md4: Option<Seconds>,
    /// Age of the Mode 5 code, I062/110.
    #[asterix(subfield = 6, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub md5: Option<Seconds>,
    /// Age of the magnetic heading, I062/380 MHG.
    #[asterix(subfield = 7, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub mhg: Option<Seconds>,
    /// Age of the indicated airspeed or Mach number, I062/380 IAS.
    #[asterix(subfield = 8, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub ias: Option<Seconds>,
    /// Age of the true airspeed, I062/380 TAS.
    #[asterix(subfield = 9, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub tas: Option<Seconds>,
    /// Age of the selected altitude, I062/380 SAL.
    #[asterix(subfield = 10, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub sal: Option<Seconds>,
    /// Age of the final selected altitude, I062/380 FSS.
    #[asterix(subfield = 11, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub fss: Option<Seconds>,
    /// Age of the intended trajectory, I062/380 TIS and TID.
    #[asterix(subfield = 12, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub tid: Option<Seconds>,
    /// Age of the transponder capability and flight status, I062/380 COM.
    #[asterix(subfield = 13, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub com: Option<Seconds>,
    /// Age of the ADS-B status, I062/380 SAB.
    #[asterix(subfield = 14, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub sab: Option<Seconds>,
    /// Age of the resolution advisory, I062/380 ACS.
    #[asterix(subfield = 15, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub acs: Option<Seconds>,
    /// Age of the barometric vertical rate, I062/380 BVR.
    #[asterix(subfield = 16, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub bvr: Option<Seconds>,
    /// Age of the geometric vertical rate, I062/380 GVR.
    #[asterix(subfield = 17, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub gvr: Option<Seconds>,
    /// Age of the roll angle, I062/380 RAN.
    #[asterix(subfield = 18, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub ran: Option<Seconds>,
    /// Age of the rate of turn, I062/380 TAR.
    #[asterix(subfield = 19, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub tar: Option<Seconds>,
    /// Age of the track angle, I062/380 TAN.
    #[asterix(subfield = 20, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub tan: Option<Seconds>,
    /// Age of the ground speed, I062/380 GS.
    #[asterix(subfield = 21, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub gsp: Option<Seconds>,
    /// Age of the velocity uncertainty, I062/380 VUN.
    #[asterix(subfield = 22, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub vun: Option<Seconds>,
    /// Age of the weather, I062/380 MET.
    #[asterix(subfield = 23, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub met: Option<Seconds>,
    /// Age of the emitter category, I062/380 EMC.
    #[asterix(subfield = 24, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub emc: Option<Seconds>,
    /// Age of the aircraft's own position, I062/380 POS.
    #[asterix(subfield = 25, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub pos: Option<Seconds>,
    /// Age of the geometric altitude, I062/380 GAL.
    #[asterix(subfield = 26, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub gal: Option<Seconds>,
    /// Age of the position uncertainty, I062/380 PUN.
    #[asterix(subfield = 27, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub pun: Option<Seconds>,
    /// Age of the Comm-B registers, I062/380 BDSDATA.
    #[asterix(subfield = 28, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub mb: Option<Seconds>,
    /// Age of the indicated airspeed, I062/380 IAR.
    #[asterix(subfield = 29, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub iar: Option<Seconds>,
    /// Age of the Mach number, I062/380 MAC.
    #[asterix(subfield = 30, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub mac: Option<Seconds>,
    /// Age of the altimeter setting, I062/380 BPS.
    #[asterix(subfield = 31, bits = 8, lsb = 1 / 4, range = 0..=63.75)]
    pub bps: Option<Seconds>,
}
