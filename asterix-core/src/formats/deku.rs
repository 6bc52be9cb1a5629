//! Derived types in deku structs, and deku types in records.

use alloc::string::ToString;
use alloc::vec::Vec;

use deku::ctx::{BitSize, Endian};
use deku::error::NeedSize;
use deku::no_std_io::{Read, Seek, Write};
use deku::reader::Reader;
use deku::{DekuContainerRead, DekuContainerWrite, DekuError, DekuReader, DekuWriter};

use crate::by_layout::decode_error::DecodeError;
use crate::by_layout::fault::Refusal;
use crate::by_layout::measure::{self, Supply};
use crate::by_type::codec::Codec;
use crate::by_type::define::form::Form;
use crate::by_type::spec::Spec;
use crate::by_type::traits::Asterix;
use crate::by_type::writer::Writer;
use crate::layout::{Foreign, Layout};

/// As for serde, the name of the macro that rustc blames for a second impl is the remedy.
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_deku {
    ($type:ty) => {
        to_keep_your_own_deku_impl::add_asterix_without_deku!($type, ());
        to_keep_your_own_deku_impl::add_asterix_without_deku!($type, $crate::__private::deku::ctx::Endian);
        $crate::__import!(via_deku as to_keep_your_own_deku_impl);
    };
}

pub use crate::__deku_impls as add_asterix_without_deku;

#[doc(hidden)]
#[macro_export]
macro_rules! __deku_impls {
    ($type:ty, $context:ty) => {
        #[automatically_derived]
        impl $crate::__private::deku::DekuReader<'_, $context> for $type {
            fn from_reader_with_ctx<
                __R: $crate::__private::deku::no_std_io::Read + $crate::__private::deku::no_std_io::Seek,
            >(
                __reader: &mut $crate::__private::deku::reader::Reader<__R>,
                _: $context,
            ) -> ::core::result::Result<Self, $crate::__private::deku::DekuError> {
                $crate::__private::via_deku::read(__reader)
            }
        }

        #[automatically_derived]
        impl $crate::__private::deku::DekuWriter<$context> for $type {
            fn to_writer<__W: $crate::__private::deku::no_std_io::Write + $crate::__private::deku::no_std_io::Seek>(
                &self,
                __writer: &mut $crate::__private::deku::writer::Writer<__W>,
                _: $context,
            ) -> ::core::result::Result<(), $crate::__private::deku::DekuError> {
                $crate::__private::via_deku::write(self, __writer)
            }
        }
    };
}

/// Takes octets from a deku reader only as the layout asks for them, so it never has to seek back.
struct Pull<'r, R: Read + Seek> {
    reader: &'r mut Reader<R>,
    octets: Vec<u8>,
    failure: Option<DekuError>,
}

impl<R: Read + Seek> Supply for Pull<'_, R> {
    fn through(&mut self, end: usize) -> &[u8] {
        // No value is longer than a block, which bounds what an endless FX chain can take.
        while self.octets.len() < end.min(u16::MAX.into()) && self.failure.is_none() {
            match u8::from_reader_with_ctx(self.reader, ()) {
                Ok(octet) => self.octets.push(octet),
                Err(error) => self.failure = Some(error),
            }
        }
        &self.octets
    }
}

/// Reads a derived type. One that is not whole octets takes only its own bits, and one that ends in `rest` takes all.
pub fn read<T: Asterix, R: Read + Seek>(reader: &mut Reader<R>) -> Result<T, DekuError> {
    let mut pull = Pull { reader, octets: Vec::new(), failure: None };
    if T::LAYOUT.is_open_ended() {
        // With no length octet around it, the value ends where the reader does.
        pull.through(usize::MAX);
        pull.failure.take_if(|failure| matches!(failure, DekuError::Incomplete(_)));
        return pull.failure.map_or_else(|| decode(&pull.octets), Err);
    }
    let stop = if T::BITS == 0 {
        measure::end(T::LAYOUT, &mut pull, 0).err()
    } else {
        pull.through(T::BITS as usize / 8);
        None
    };
    match (pull.failure, stop) {
        (Some(DekuError::Incomplete(_)), _) if T::BITS > 0 => {
            return Err(DekuError::Incomplete(NeedSize::new(T::BITS as usize)));
        }
        (Some(failure), _) => return Err(failure),
        (None, Some(stop)) => {
            return Err(DekuError::Parse(DecodeError::from_stop(T::FORM.root(), stop).to_string().into()));
        }
        (None, None) => {}
    }
    if let odd @ 1.. = T::BITS as usize % 8 {
        pull.octets.push(u8::from_reader_with_ctx(pull.reader, (Endian::Big, BitSize(odd)))? << (8 - odd));
    }
    decode(&pull.octets)
}

fn decode<T: Asterix>(octets: &[u8]) -> Result<T, DekuError> {
    T::decode_exact(octets).map_err(|error| DekuError::Parse(error.to_string().into()))
}

/// Writes a derived type.
pub fn write<T: Asterix, W: Write + Seek>(value: &T, writer: &mut deku::writer::Writer<W>) -> Result<(), DekuError> {
    let mut octets = value.to_vec().map_err(|error| DekuError::InvalidParam(error.to_string().into()))?;
    let odd = T::BITS as usize % 8;
    let last = octets.pop_if(|_| odd > 0);
    writer.write_bytes(&octets)?;
    last.map_or(Ok(()), |last| (last >> (8 - odd)).to_writer(writer, (Endian::Big, BitSize(odd))))
}

/// A deku type as an item, a subfield or the content of an SP field. It must read and write whole octets.
///
/// Its JSON form is hex. See the [reference](crate::reference#deku) for an example.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Deku<T>(pub T);

/// The `T` at the start of `octets` and its length, or else the least that more octets could make it.
fn parse<T: for<'a> DekuContainerRead<'a>>(octets: &[u8]) -> Result<(T, usize), Option<usize>> {
    match T::from_bytes((octets, 0)) {
        Ok(((rest, 0), value)) => Ok((value, octets.len() - rest.len())),
        Err(DekuError::Incomplete(_)) => Err(Some(octets.len() + 1)),
        _ => Err(None),
    }
}

#[diagnostic::do_not_recommend]
impl<T: for<'a> DekuContainerRead<'a> + DekuContainerWrite> Codec for Deku<T> {
    const FORM: Form =
        Form::new("Deku", Layout::Foreign(Foreign { measure: |octets| parse::<T>(octets).map(|(_, len)| len) }));

    fn read(input: &mut &[u8], _: Spec) -> Option<Self> {
        let (value, len) = parse(input).ok()?;
        *input = input.get(len..)?;
        Some(Self(value))
    }

    fn skip(octets: &[u8], at: usize, _: Spec) -> Option<usize> {
        Some(at + parse::<T>(octets.get(at..)?).ok()?.1)
    }

    fn write(&self, out: &mut Writer<'_>, _: Spec) {
        match self.0.to_bytes() {
            Ok(octets) => out.put_slice(&octets),
            Err(_) => out.refuse(Refusal::Foreign),
        }
    }
}

impl<T: for<'a> DekuContainerRead<'a> + DekuContainerWrite> Asterix for Deku<T> {}
