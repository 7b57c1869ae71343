//! XML as a stream of elements with their lines. Entities that a file defines are never expanded.

use std::borrow::Cow;

use html_escape::decode_html_entities;
use quick_xml::Reader;
use quick_xml::events::{BytesEnd, BytesStart, Event};

use super::{MAX_NESTING, too_deep};
use crate::formats::wording::shortened;
use crate::formats::{ReadError, Result};

pub struct Xml<'a> {
    source: &'a str,
    reader: Reader<&'a [u8]>,
    /// How much of the source `line` has counted.
    counted: usize,
    line: u32,
    pub depth: usize,
}

pub enum Step<'a> {
    Open(Tag<'a>),
    Close(BytesEnd<'a>),
    Text(Cow<'a, str>),
    /// What a reference such as `&amp;` stands for.
    Reference(Cow<'a, str>),
}

pub struct Tag<'a>(BytesStart<'a>);

impl Tag<'_> {
    /// Without its prefix, as all names here are.
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    pub fn attributes(&self) -> impl Iterator<Item = (&str, Cow<'_, str>)> {
        let mut all = self.0.html_attributes();
        all.with_checks(false);
        all.map_while(Result::ok).map(|one| {
            let plain = one.value.contains('&').then(|| decode_html_entities(&one.value).into());
            (one.key.local_name().into_inner(), plain.map_or(one.value, Cow::Owned))
        })
    }

    pub fn get(&self, wanted: &str) -> Option<Cow<'_, str>> {
        self.attributes().find(|(name, _)| *name == wanted).map(|(_, value)| value)
    }

    pub fn number(&self, wanted: &str) -> Option<f64> {
        self.get(wanted)?.trim().parse().ok()
    }
}

/// The name of the outermost element, or nothing if the text does not start as XML does.
pub fn root(text: &str) -> String {
    let mut xml = Xml::new(text.trim_start());
    while let Some(Ok(Some(step))) = xml.source.starts_with('<').then(|| xml.next()) {
        if let Step::Open(tag) = step {
            return tag.name().to_lowercase();
        }
    }
    String::new()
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
                Event::GeneralRef(name) => Step::Reference(
                    decode_html_entities(&format!("&{};", &*name)).to_string().into(),
                ),
                Event::Eof if self.depth > 0 => return Err(self.broken("it is cut short")),
                Event::Eof => return Ok(None),
                _ => continue,
            }));
        }
    }

    /// The text of the element just opened, up to its end, less the line breaks that indent it.
    pub fn text(&mut self) -> Result<String> {
        let depth = self.depth;
        let mut text = String::new();
        let mut is_indented = false;
        while let Some(step) = self.next()?.filter(|_| self.depth >= depth) {
            is_indented |= matches!(&step, Step::Text(part) if part.contains('\n'));
            if let Step::Text(part) | Step::Reference(part) = step {
                text.push_str(&part);
            }
        }
        Ok(if is_indented { text.trim().to_owned() } else { text })
    }

    fn broken(&mut self, cause: &str) -> ReadError {
        let cause = shortened(cause, 120);
        let advice = "Check it, or export it again.";
        ReadError::at(self.line(), format!("the XML is broken: {cause}. {advice}"))
    }
}
