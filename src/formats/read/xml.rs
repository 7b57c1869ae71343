//! XML as a stream of elements with their lines. Entities that a file defines are never expanded.

use std::borrow::Cow;

use quick_xml::Reader;
use quick_xml::events::{BytesEnd, BytesStart, Event};

use super::entities::{character, unescaped};
use super::{MAX_NESTING, too_deep};
use crate::formats::wording::shortened;
use crate::formats::{ReadError, Result};

pub struct Xml<'a> {
    source: &'a str,
    reader: Reader<&'a [u8]>,
    /// How much of the source `line` has counted.
    counted: usize,
    line: u32,
    depth: usize,
}

pub enum Step<'a> {
    Open(Tag<'a>),
    Close(BytesEnd<'a>),
    Text(Cow<'a, str>),
    /// A character that was written as a reference.
    Reference(char),
}

pub struct Tag<'a>(BytesStart<'a>);

impl Tag<'_> {
    /// Without its prefix, as all names here are.
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    fn raw_attributes(&self) -> impl Iterator<Item = (&str, Cow<'_, str>)> {
        let mut all = self.0.html_attributes();
        all.with_checks(false);
        all.map_while(Result::ok).map(|one| (one.key.local_name().into_inner(), one.value))
    }

    pub fn attributes(&self) -> impl Iterator<Item = (&str, Cow<'_, str>)> {
        self.raw_attributes().map(|(name, value)| (name, plain(value)))
    }

    pub fn get(&self, wanted: &str) -> Option<Cow<'_, str>> {
        self.raw_attributes().find(|(name, _)| *name == wanted).map(|(_, value)| plain(value))
    }

    pub fn number<T: std::str::FromStr>(&self, wanted: &str) -> Option<T> {
        self.get(wanted)?.trim().parse().ok()
    }
}

fn plain(value: Cow<str>) -> Cow<str> {
    if value.contains('&') { unescaped(&value).into_owned().into() } else { value }
}

/// The name of the outermost element, if the text starts as XML does.
pub fn root(text: &str) -> Option<String> {
    let mut xml = Xml::new(text.trim_start());
    while xml.source.starts_with('<') {
        if let Step::Open(tag) = xml.next().ok()?? {
            return Some(tag.name().to_lowercase());
        }
    }
    None
}

impl<'a> Xml<'a> {
    pub fn new(source: &'a str) -> Self {
        let mut reader = Reader::from_str(source);
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().allow_dangling_amp = true;
        Self { source, reader, counted: 0, line: 1, depth: 0 }
    }

    /// The line on which the last step ended.
    pub fn line(&mut self) -> u32 {
        let at = (self.reader.buffer_position() as usize).clamp(self.counted, self.source.len());
        let passed = &self.source.as_bytes()[self.counted..at];
        self.line += passed.iter().map(|&b| u32::from(b == b'\n')).sum::<u32>();
        self.counted = at;
        self.line
    }

    pub fn depth(&self) -> usize {
        self.depth
    }

    pub fn next(&mut self) -> Result<Option<Step<'a>>> {
        loop {
            let event = self.reader.read_event().map_err(|e| self.broken(&e.to_string()))?;
            return Ok(Some(match event {
                Event::Start(_) if self.depth == MAX_NESTING => return Err(too_deep(self.line())),
                Event::Start(tag) => {
                    self.depth += 1;
                    Step::Open(Tag(tag))
                }
                Event::End(tag) => {
                    self.depth = self.depth.saturating_sub(1);
                    Step::Close(tag)
                }
                Event::Text(text) => Step::Text(text.into_inner()),
                Event::CData(text) => Step::Text(text.into_inner()),
                Event::GeneralRef(name) => character(&name)
                    .map_or_else(|| Step::Text(format!("&{};", &*name).into()), Step::Reference),
                Event::Eof if self.depth > 0 => {
                    return Err(self.broken("it ends inside an element"));
                }
                Event::Eof => return Ok(None),
                _ => continue,
            }));
        }
    }

    /// The next element that opens inside the one at this depth, however far down.
    pub fn next_within(&mut self, depth: usize) -> Result<Option<Tag<'a>>> {
        while self.depth >= depth {
            match self.next()? {
                Some(Step::Open(tag)) => return Ok(Some(tag)),
                Some(_) => {}
                None => break,
            }
        }
        Ok(None)
    }

    /// The text of the element just opened, up to its end, less the line breaks that indent it.
    pub fn text(&mut self) -> Result<String> {
        let (depth, mut text, mut is_indented) = (self.depth, String::new(), false);
        while self.depth >= depth {
            match self.next()? {
                Some(Step::Text(part)) => {
                    is_indented |= part.contains('\n');
                    text.push_str(&part);
                }
                Some(Step::Reference(c)) => text.push(c),
                Some(_) => {}
                None => break,
            }
        }
        Ok(if is_indented { text.trim().to_owned() } else { text })
    }

    fn broken(&mut self, cause: &str) -> ReadError {
        let advice = "Check that the file is whole, or export it again.";
        let cause = shortened(cause, 120);
        ReadError::at(self.line(), format!("the XML is broken: {cause}. {advice}"))
    }
}
