//! JSON one level at a time, so that a large file is never held as a tree and nothing recurses.

use std::borrow::Cow;

use serde::Deserialize;
use serde_json::Deserializer;
use serde_json::value::RawValue;

use crate::formats::{ReadError, Result};

/// The text of one well-formed value.
#[derive(Clone, Copy)]
pub struct Value<'a>(&'a str);

impl<'a> Value<'a> {
    pub fn parse(text: &'a str, lines_before: usize) -> Result<Self> {
        serde_json::from_str(text).map(|raw: &RawValue| Self(raw.get())).map_err(|error| {
            let line = lines_before + error.line();
            let column = error.column();
            let text = error.to_string();
            let cause = text.split(" at line").next().unwrap_or_default();
            ReadError::new(format!(
                "Line {line}, character {column}: the JSON is broken: {cause}. Check its double \
                 quotes, commas and brackets, and that the file is whole."
            ))
        })
    }

    pub fn is_object(self) -> bool {
        self.0.starts_with('{')
    }

    pub fn is_array(self) -> bool {
        self.0.starts_with('[')
    }

    pub fn is_null(self) -> bool {
        self.0 == "null"
    }

    pub fn number(self) -> Option<f64> {
        self.0.parse().ok()
    }

    /// A string's content, or any other value as it is written. `3.0` and `3` are one id.
    pub fn text(self) -> Cow<'a, str> {
        match self.0.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(inside) if !inside.contains('\\') => inside.into(),
            Some(inside) => serde_json::from_str(self.0).map_or(inside.into(), Cow::Owned),
            // networkx writes a vertex of a grid as a list, which may be indented differently.
            None if self.is_array() => self.0.split_whitespace().collect::<String>().into(),
            None => self.0.strip_suffix(".0").unwrap_or(self.0).into(),
        }
    }

    /// The members of an object with their keys, or the items of an array.
    pub fn entries(self) -> impl Iterator<Item = (Option<Cow<'a, str>>, Self)> {
        let mut rest = self.0.strip_prefix(['[', '{']).unwrap_or("]");
        let mut next = move || {
            rest = rest.trim_start_matches([',', ':', ' ', '\t', '\n', '\r']);
            let mut parser = (rest.len() > 1).then(|| Deserializer::from_str(rest))?;
            let text = <&RawValue>::deserialize(&mut parser).ok()?.get();
            rest = &rest[text.len()..];
            Some(Self(text))
        };
        std::iter::from_fn(move || {
            let key = if self.is_object() { Some(next()?.text()) } else { None };
            Some((key, next()?))
        })
    }

    pub fn values(self) -> impl Iterator<Item = Self> {
        self.entries().map(|(_, value)| value)
    }

    /// The members with these keys, which spaces separate, in any letter case.
    pub fn pick<const N: usize>(self, keys: &str) -> [Option<Self>; N] {
        let mut found = [None; N];
        for (key, value) in self.entries().map_while(|(key, value)| Some((key?, value))) {
            if let Some(slot) = keys.split(' ').position(|wanted| key.eq_ignore_ascii_case(wanted))
            {
                found[slot] = Some(value).filter(|value| !value.is_null()).or(found[slot]);
            }
        }
        found
    }

    pub fn get(self, key: &str) -> Option<Self> {
        self.pick::<1>(key)[0]
    }

    pub fn first<const N: usize>(self) -> [Option<Self>; N] {
        let mut values = self.values().fuse();
        [(); N].map(|()| values.next())
    }
}

/// Python writes `NaN` and `Infinity` bare, which JSON forbids. In quotes they read the same.
pub fn with_quoted_words(text: &str) -> Cow<'_, str> {
    const WORDS: [&str; 3] = ["NaN", "Infinity", "-Infinity"];
    if !WORDS[..2].iter().any(|word| text.contains(word)) {
        return text.into();
    }
    let mut quoted = String::new();
    let mut copied = 0;
    let mut is_inside = false;
    let mut is_escaped = false;
    for (at, byte) in text.bytes().enumerate() {
        is_inside ^= byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        if !is_inside
            && at >= copied
            && matches!(byte, b'N' | b'I' | b'-')
            && let Some(word) = WORDS.iter().find(|word| text[at..].starts_with(**word))
        {
            quoted.extend([&text[copied..at], "\"", word, "\""]);
            copied = at + word.len();
        }
    }
    (quoted + &text[copied..]).into()
}
