//! The checks of the words that say how a number is written, and of arrays. The macro calls them as it does `check`.

use super::form::Form;
use super::message::fail;
use crate::by_type::spec::Spec;
use crate::layout::{Element, ElementKind, Layout, Notation};

/// `little_endian` suits the type and its width.
#[track_caller]
#[inline]
pub const fn little_endian(form: Form, spec: Spec) {
    let name = form.name;
    match form.field(spec, None, "") {
        Layout::Invalid => {}
        Layout::Element(Element { bits, .. }) if !bits.is_multiple_of(8) => {
            fail!(
                "`little_endian` orders whole octets, and this field has ",
                [bits],
                " bits; remove it, or correct `bits`"
            )
        }
        Layout::Element(Element { bits, .. }) if form.adjustable || form.is_number || bits == 8 => {}
        _ => fail!(
            "`little_endian` is for one number, code or address, and `",
            name,
            "` is none; put it on the numbers inside, and declare the other fields in the order of the wire"
        ),
    }
}

/// `sign_magnitude` suits the type, which has room for a magnitude.
#[track_caller]
#[inline]
pub const fn sign_magnitude(form: Form, spec: Spec) {
    let name = form.name;
    match form.layout {
        Layout::Invalid => {}
        Layout::Element(Element { kind: ElementKind::Integer, signed: false, bits, .. }) if form.adjustable => {
            fail!("`", name, "` cannot hold a negative value; use `i", [bits], "`, or remove `sign_magnitude`")
        }
        _ if form.adjustable && spec.bits == 1 => fail!("`bits` counts the sign too, so this field needs 2 or more"),
        _ if form.adjustable => {}
        _ => fail!("`sign_magnitude` is for integers and quantities, and `", name, "` is neither; remove it"),
    }
}

/// `float` suits the type and its width.
#[track_caller]
#[inline]
pub const fn float(form: Form, spec: Spec) {
    let (name, bits) = (form.name, spec.width(32));
    match form.layout {
        Layout::Invalid => {}
        Layout::Element(Element { kind: ElementKind::Quantity, .. }) if form.adjustable => {
            if bits != 32 && bits != 64 {
                fail!("a float has 32 or 64 bits, and this field is declared as ", [bits], "; correct `bits`")
            }
        }
        Layout::Element(Element { notation: Notation::Float, .. }) if form.is_number => {
            if bits != 32 {
                fail!("an `f32` has 32 bits, and this field is declared as ", [bits], "; use `f64`, or say `bits = 32`")
            }
        }
        _ => fail!(
            "`",
            name,
            "` cannot hold a float; use `f32`, `f64` or a unit type such as `Metres`, or remove `float`"
        ),
    }
}

/// The elements of the array `label` have a fixed width.
#[track_caller]
#[inline]
pub const fn array(element: Form, label: &str) {
    if element.layout.bits().is_none() && !matches!(element.layout, Layout::Invalid) {
        fail!(
            "`",
            (element.name),
            "` has no fixed width, which the elements of `",
            label,
            "` need; write a field for each in a `sequence`, or a `Vec` with `rep` or `rest`"
        );
    }
}
