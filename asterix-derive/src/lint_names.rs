//! The names of the warnings, as `allow` takes them.

macro_rules! lints {
    ($($variant:ident $name:literal,)*) => {
        #[derive(Clone, Copy)]
        pub enum Lint {
            $($variant,)*
        }

        const NAMES: &[&str] = &[$($name),*];
    };
}

lints! {
    BinaryCodes "binary_codes",
    ExtentLength "extent_length",
    FeetAsLevel "feet_as_level",
    FramingField "framing_field",
    IdleRule "idle_rule",
    ImplicitCodes "implicit_codes",
    ImpossibleCode "impossible_code",
    ItemNumber "item_number",
    LostExponent "lost_exponent",
    MissingExplicit "missing_explicit",
    MissingSign "missing_sign",
    Numbering "numbering",
    OpenRange "open_range",
    RangeInSteps "range_in_steps",
    ReadsNewer "reads_newer",
    ReversedFlag "reversed_flag",
    RoundedLsb "rounded_lsb",
    SeveralCircles "several_circles",
    ShortCoordinate "short_coordinate",
    UapsDiffer "uaps_differ",
}

impl Lint {
    pub fn name(self) -> &'static str {
        NAMES[self as usize]
    }

    /// Refuses a name that no warning has.
    pub fn check_name(name: &str) -> Result<(), String> {
        match NAMES.iter().min_by_key(|known| strsim::osa_distance(name, known)) {
            Some(known) if *known == name => Ok(()),
            Some(near) if strsim::osa_distance(name, near) <= 3 => {
                Err(format!("unknown warning `{name}`; did you mean `{near}`?"))
            }
            _ => Err(format!("unknown warning `{name}`; each warning ends with its name")),
        }
    }
}
