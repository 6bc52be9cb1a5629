//! The words in the `#[asterix(...)]` attributes of one type, field or variant.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::{Attribute, Expr, Lit, Meta};

use crate::errors::{Blame, Errors, Given};
use crate::lint_names::Lint;
use crate::vocabulary::{self, Entry};

struct Word {
    entry: &'static Entry,
    /// The tokens after `=`.
    value: Option<Vec<TokenTree>>,
    blame: Blame,
    /// Whether it has been used or reported.
    settled: bool,
    /// Whether it has been reported, so that it must cause no further error.
    faulty: bool,
}

impl Word {
    /// The value that was `parsed` from this word, unless that is an error, which is reported.
    fn judge<T>(&self, parsed: Result<T, String>, errors: &Errors) -> Option<Given<T>> {
        match parsed {
            Ok(value) => return Some(Given { value, blame: self.blame }),
            Err(message) => self.report(&message, errors),
        }
        None
    }

    /// An empty `message` stands for "expected" and the word's example.
    fn report(&self, message: &str, errors: &Errors) {
        let Entry { word, example, .. } = self.entry;
        match message {
            _ if self.faulty => {}
            "" => errors.add(self.blame, format!("`{word}` needs a value like this one: `{example}`")),
            message => errors.add(self.blame, message),
        }
    }
}

/// Words are taken as the place understands them, and `finish` reports the rest.
pub struct Words<'e> {
    words: Vec<Word>,
    errors: &'e Errors,
    /// Whether something could not be read at all, so that any word may have been meant.
    garbled: bool,
}

impl<'e> Words<'e> {
    pub fn read(attributes: &[Attribute], errors: &'e Errors) -> Self {
        let mut words = Self { words: Vec::new(), errors, garbled: false };
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("asterix")) {
            let Meta::List(list) = &attribute.meta else {
                words.garble(Blame::of(&attribute.meta), "write the words in parentheses: `#[asterix(...)]`");
                continue;
            };
            for tokens in split_at_commas(list.tokens.clone()) {
                words.add(&tokens);
            }
        }
        words
    }

    fn garble(&mut self, blame: Blame, message: &str) {
        self.errors.add(blame, message);
        self.garbled = true;
    }

    fn add(&mut self, tokens: &[TokenTree]) {
        let blame = Blame::of(&tokens.iter().cloned().collect::<TokenStream>());
        let [TokenTree::Ident(name), rest @ ..] = tokens else {
            return self.garble(blame, "expected a word, such as `bits = 8` or `signed`");
        };
        let text = name.to_string();
        let (entry, mut faulty) = match (vocabulary::find(&text), vocabulary::nearest(&text)) {
            (Some(entry), _) => (entry, false),
            (None, Some(entry)) => {
                self.errors.add(Blame::of(name), format!("unknown word `{text}`; did you mean `{}`?", entry.word));
                (entry, true)
            }
            (None, None) => {
                return self.garble(
                    Blame::of(name),
                    &format!("unknown word `{text}`; `asterix_core::reference` lists them all"),
                );
            }
        };
        let value = match rest {
            [] => None,
            [TokenTree::Punct(equals), value @ ..] if equals.as_char() == '=' => Some(value.to_vec()),
            [TokenTree::Group(_)] if entry.example.ends_with(')') => Some(rest.to_vec()),
            _ if faulty => None,
            _ => {
                self.errors.add(blame, format!("expected `{}`, then a comma before any other word", entry.example));
                (faulty, self.garbled) = (true, true);
                None
            }
        };
        if self.blame(entry.word).is_none() {
            self.words.push(Word { entry, value, blame, settled: faulty, faulty });
        } else if !faulty {
            self.errors.add(blame, format!("`{text}` is given twice; remove one"));
        }
    }

    /// Where a word stands, if it does.
    pub fn blame(&self, word: &str) -> Option<Blame> {
        self.words.iter().find(|given| given.entry.word == word).map(|given| given.blame)
    }

    /// Whether a word is certainly not there, so that it can be reported as missing.
    pub fn lacks(&self, word: &str) -> bool {
        !self.garbled && self.blame(word).is_none()
    }

    /// Takes a word that stands alone.
    pub fn flag(&mut self, word: &str) -> Option<Blame> {
        let (given, errors) = self.take(word)?;
        if given.value.is_some() && !given.faulty {
            errors.add(given.blame, format!("`{word}` takes no value; write it alone"));
        }
        Some(given.blame)
    }

    /// Takes a word that has a value. `None` if it is absent, or wrong and reported.
    pub fn value<T>(&mut self, word: &str, parse: impl FnOnce(&[TokenTree]) -> Result<T, String>) -> Option<Given<T>> {
        let (given, errors) = self.take(word)?;
        given.judge(if let Some(tokens) = &given.value { parse(tokens) } else { Err(String::new()) }, errors)
    }

    /// Takes a word that may have a value.
    pub fn optional_value<T>(
        &mut self,
        word: &str,
        parse: impl FnOnce(Option<&[TokenTree]>) -> Result<T, String>,
    ) -> Option<Given<T>> {
        let (given, errors) = self.take(word)?;
        given.judge(parse(given.value.as_deref()), errors)
    }

    fn take(&mut self, word: &str) -> Option<(&Word, &Errors)> {
        let given = self.words.iter_mut().find(|given| given.entry.word == word)?;
        given.settled = true;
        Some((given, self.errors))
    }

    /// Reports each of `words` that stands beside an earlier one of them, and gives the one that comes first.
    pub fn exclusive(&mut self, words: &[&str]) -> Option<&'static str> {
        let mut present = self.words.iter_mut().filter(|given| words.contains(&given.entry.word));
        let first = present.next()?.entry.word;
        for other in present.filter(|other| !other.faulty) {
            self.errors.add(other.blame, format!("`{}` contradicts `{first}`; remove one", other.entry.word));
            (other.settled, other.faulty) = (true, true);
        }
        Some(first)
    }

    /// Reports the words that mean nothing on `place`.
    pub fn finish(mut self, place: &str) {
        // It can stand anywhere, and only the lints use it.
        self.value("allow", check_lints);
        for Word { entry, blame, .. } in self.words.iter().filter(|given| !given.settled) {
            self.errors
                .add(*blame, format!("`{}` does not apply to {place}; it belongs on {}", entry.word, entry.home));
        }
    }
}

/// The value of `allow`: a list of the names of warnings.
fn check_lints(tokens: &[TokenTree]) -> Result<(), String> {
    let [TokenTree::Group(list)] = tokens else { return Err(String::new()) };
    split_at_commas(list.stream()).iter().try_for_each(|entry| match entry.as_slice() {
        [TokenTree::Ident(name)] => Lint::check_name(&name.to_string()),
        _ => Err(String::new()),
    })
}

/// The comma-separated parts, with the invisible groups of `macro_rules!` fragments opened.
pub fn split_at_commas(tokens: TokenStream) -> Vec<Vec<TokenTree>> {
    fn open(tokens: TokenStream) -> Vec<TokenTree> {
        let mut opened = Vec::new();
        for token in tokens {
            match token {
                TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                    opened.append(&mut open(group.stream()))
                }
                token => opened.push(token),
            }
        }
        opened
    }
    let is_comma = |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ',');
    open(tokens).split(is_comma).filter(|part| !part.is_empty()).map(<[TokenTree]>::to_vec).collect()
}

/// A whole doc comment.
pub fn doc_text(attributes: &[Attribute]) -> String {
    let mut text = String::new();
    for attribute in attributes {
        if let Meta::NameValue(pair) = &attribute.meta
            && pair.path.is_ident("doc")
            && let Expr::Lit(syn::ExprLit { lit: Lit::Str(line), .. }) = &pair.value
        {
            text += &line.value();
            text += "\n";
        }
    }
    text
}

/// The first paragraph of a doc comment, on one line.
pub fn doc_line(attributes: &[Attribute]) -> String {
    let mut paragraph = String::new();
    for line in doc_text(attributes).trim_start().lines() {
        if line.trim().is_empty() {
            break;
        }
        paragraph += if paragraph.is_empty() { "" } else { " " };
        paragraph += line.trim();
    }
    paragraph
}
