//! The values of attribute words. An empty error asks for the word's example.

use proc_macro2::{Delimiter, TokenTree};
use syn::Lit;

use crate::words::split_at_commas;

pub type Parsed<T> = Result<T, String>;

pub fn integer(tokens: &[TokenTree]) -> Parsed<u64> {
    match literal(tokens)? {
        Lit::Int(number) => number.base10_parse().map_err(|_| String::new()),
        _ => Err(String::new()),
    }
}

/// An integer from `least` to `most`, or else `message`.
pub fn bounded(least: u32, most: u32, message: &str) -> impl Fn(&[TokenTree]) -> Parsed<u32> {
    move |tokens| {
        u32::try_from(integer(tokens)?)
            .ok()
            .filter(|value| (least..=most).contains(value))
            .ok_or_else(|| message.to_owned())
    }
}

/// The bits of the largest record.
const MAX_BITS: u32 = 65_531 * 8;

/// A width in units of `size` bits.
pub fn width(size: u32) -> impl Fn(&[TokenTree]) -> Parsed<u32> {
    move |tokens| match integer(tokens)? {
        0 => Err("a width of 0 holds nothing; make it at least 1, or remove what it is on".to_owned()),
        _ => bounded(1, MAX_BITS / size, "this is wider than a data block, which has at most 65535 octets")(tokens),
    }
}

pub fn code(tokens: &[TokenTree]) -> Parsed<u32> {
    bounded(0, u32::MAX, "a code has at most 32 bits")(tokens)
}

pub fn chunk(tokens: &[TokenTree]) -> Parsed<u32> {
    bounded(1, MAX_BITS / 8, "a chunk has at least 1 octet, and fits in a data block")(tokens)
}

pub fn string(tokens: &[TokenTree]) -> Parsed<String> {
    match literal(tokens)? {
        Lit::Str(text) => Ok(text.value()),
        _ => Err(String::new()),
    }
}

pub fn literal(tokens: &[TokenTree]) -> Parsed<Lit> {
    match tokens {
        [token @ TokenTree::Literal(_)] => syn::parse2(token.clone().into()).map_err(|_| String::new()),
        _ => Err(String::new()),
    }
}

pub fn path(tokens: &[TokenTree]) -> Parsed<syn::Path> {
    syn::parse2(tokens.iter().cloned().collect()).map_err(|_| String::new())
}

pub fn list<T>(element: impl Fn(&[TokenTree]) -> Parsed<T>) -> impl Fn(&[TokenTree]) -> Parsed<Vec<T>> {
    move |tokens| match tokens {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Bracket && !group.stream().is_empty() => {
            split_at_commas(group.stream()).iter().map(|tokens| element(tokens)).collect()
        }
        _ => Err(String::new()),
    }
}

pub fn edition(tokens: &[TokenTree]) -> Parsed<String> {
    let text = string(tokens)?;
    let is_number = |part: &str| part.parse::<u8>().is_ok_and(|number| number.to_string() == part);
    let (numbers, suffix) = text.split_once('-').map_or((&*text, None), |(numbers, suffix)| (numbers, Some(suffix)));
    if !numbers.split_once('.').is_some_and(|(major, minor)| is_number(major) && is_number(minor)) {
        return Err(format!(
            "{text:?} is not an edition; write two numbers with a dot between, such as \"1.9\", or with a suffix \"1.9-acme\""
        ));
    }
    // The name goes into JSON and file names without any escaping.
    let is_plain = |octet: u8| octet.is_ascii_alphanumeric() || octet == b'-';
    if suffix.is_some_and(|suffix| suffix.is_empty() || !suffix.bytes().all(is_plain)) {
        return Err(format!("the suffix of {text:?} must be ASCII letters, digits and hyphens, as in \"1.9-acme\""));
    }
    Ok(text)
}

pub fn item(tokens: &[TokenTree]) -> Parsed<String> {
    let text = string(tokens)?;
    if is_expansion(&text) || matches!(text.as_bytes(), [b'0'..=b'9', b'0'..=b'9', b'0'..=b'9']) {
        return Ok(text);
    }
    Err(format!(
        "{text:?} is not an item number; write three digits, such as \"010\", or \"RE\", \"SP\", \"RE2\" or \"SP2\""
    ))
}

/// Whether an item is RE or SP, or one of several such: RE2.
pub fn is_expansion(item: &str) -> bool {
    matches!(item.as_bytes().split_at_checked(2), Some((b"RE" | b"SP", [] | [b'1'..=b'9'])))
}

pub fn ty(tokens: &[TokenTree]) -> Parsed<syn::Type> {
    syn::parse2(tokens.iter().cloned().collect()).map_err(|_| String::new())
}

pub fn mnemonic(tokens: &[TokenTree]) -> Parsed<String> {
    check_mnemonic(string(tokens)?)
}

/// Mnemonics become JSON keys and parts of paths without any escaping.
pub fn check_mnemonic(text: String) -> Parsed<String> {
    if text == "unknown" {
        return Err("\"unknown\" is the JSON key of unknown extents; choose another `name`".to_owned());
    }
    if text.is_empty() || !text.bytes().all(|octet| octet.is_ascii_alphanumeric() || octet == b'_') {
        return Err(format!("{text:?} is not a mnemonic; give a `name` of ASCII letters, digits and `_`"));
    }
    Ok(text)
}
