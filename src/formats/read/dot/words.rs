//! The names, keywords and attribute lists of DOT.

use std::borrow::Cow;

use html_escape::decode_html_entities;
use itertools::Itertools;

use crate::formats::Result;
use crate::formats::read::cursor::Cursor;

fn is_letter(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '.' || !(c.is_ascii() || c.is_whitespace())
}

/// Takes a keyword in any letter case, if it is what comes next.
pub fn keyword(cursor: &mut Cursor, word: &str) -> bool {
    cursor.skip();
    let parts = cursor.rest.split_at_checked(word.len());
    let is_next = |(start, rest): &(&str, &str)| {
        start.eq_ignore_ascii_case(word) && !rest.starts_with(is_letter)
    };
    parts.filter(is_next).map(|(_, rest)| cursor.rest = rest).is_some()
}

/// A word, a number, quoted pieces joined by `+`, or the text of an HTML label.
pub fn name<'a>(cursor: &mut Cursor<'a>) -> Result<Option<Cow<'a, str>>> {
    if cursor.eat("\"") {
        let mut text = Cow::from(cursor.until_quote(true)?);
        let mut ahead = *cursor;
        while ahead.eat("+") && ahead.eat("\"") {
            text.to_mut().push_str(ahead.until_quote(true)?);
            *cursor = ahead;
        }
        if text.contains('\\') {
            text = text.replace("\\\"", "\"").replace("\\\n", "").into();
        }
        return Ok(Some(text));
    }
    if cursor.rest.starts_with('<') {
        return html(cursor).map(|text| Some(text.into()));
    }
    let text = cursor.rest;
    let length = |from: usize| text.len() - text[from..].trim_start_matches(is_letter).len();
    let starts_number = |at: usize| matches!(text.as_bytes().get(at), Some(b'0'..=b'9' | b'.'));
    let sign = usize::from(text.starts_with('-') && starts_number(1));
    let mut end = length(sign);
    // The language has no exponents, but programs write `1e-05` all the same.
    let has_exponent = text[..end].ends_with(['e', 'E']) && text[end..].starts_with(['-', '+']);
    if starts_number(sign) && has_exponent && starts_number(end + 1) {
        end = length(end + 1);
    }
    Ok((end > 0).then(|| cursor.take(end).into()))
}

fn html(cursor: &mut Cursor) -> Result<String> {
    let mut depth = 0_usize;
    let mut text = String::new();
    for (at, c) in cursor.rest.char_indices() {
        match c {
            '<' => depth += 1,
            '>' if depth == 1 => {
                cursor.take(at + 1);
                return Ok(decode_html_entities(&text.split_whitespace().join(" ")).into());
            }
            '>' => (depth, text) = (depth - 1, text + " "),
            _ if depth == 1 => text.push(c),
            _ => {}
        }
    }
    Err(cursor.unexpected("a label that ends in “>”"))
}

pub fn required_name<'a>(cursor: &mut Cursor<'a>, wanted: &str) -> Result<Cow<'a, str>> {
    name(cursor)?.ok_or_else(|| cursor.unexpected(wanted))
}

/// Visits each `key = value` of any lists in square brackets that come next.
pub fn attributes(cursor: &mut Cursor, mut visit: impl FnMut(&str, &str)) -> Result<()> {
    while cursor.eat("[") {
        while !cursor.eat("]") {
            if cursor.eat(",") || cursor.eat(";") {
                continue;
            }
            let key = required_name(cursor, "an attribute or “]”")?;
            if cursor.eat("=") {
                visit(&key, &required_name(cursor, "a value")?);
            }
        }
    }
    Ok(())
}

/// A label as it is drawn, on one line. `\N` stands for the vertex's id.
pub fn as_drawn(label: &str, id: &str) -> String {
    let line = label.replace("\\n", " ").replace("\\l", " ").replace("\\r", " ");
    decode_html_entities(line.replacen("\\N", id, 1).trim()).into_owned()
}
