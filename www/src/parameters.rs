//! The `name=value` parameters after an address's `#`, with a clear error for each bad one.

use std::fmt::{self, Display};
use std::ops::RangeInclusive;
use std::str::FromStr;

use peelcut_engine::END;

/// More steps than any run has.
const MAX_STEP: usize = 1_000_000;

/// Some values, each with its name in links.
pub type Choices<'a, T> = &'a [(T, &'a str)];

#[derive(Default)]
pub struct Parameters(Vec<(String, String)>);

impl Parameters {
    pub fn parse(hash: &str) -> Self {
        let parts = hash.trim_start_matches('#').split('&').filter(|part| !part.is_empty());
        let pairs = parts.map(|part| part.split_once('=').unwrap_or((part, "")));
        Self(pairs.map(|(name, value)| (name.into(), value.into())).collect())
    }

    /// A parameter's text. If it is given twice, the last counts.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().rev().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    pub fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    /// A parameter that is on if it stands alone, or is 1.
    pub fn switch(&self, name: &str) -> Result<bool, String> {
        Ok(self.among(name, &[(false, "0"), (true, "1"), (true, "")])?.unwrap_or(false))
    }

    /// A step's number, or `last`.
    pub fn step(&self, name: &str) -> Result<Option<usize>, String> {
        if self.get(name) == Some("last") { Ok(Some(END)) } else { self.number(name, 0..=MAX_STEP) }
    }

    pub fn number<T: FromStr + PartialOrd + Display>(
        &self,
        name: &str,
        range: RangeInclusive<T>,
    ) -> Result<Option<T>, String> {
        let Some(text) = self.get(name) else {
            return Ok(None);
        };
        match text.parse() {
            Ok(value) if range.contains(&value) => Ok(Some(value)),
            _ => Err(format!(
                "{name} is “{text}”; it must be a number from {} to {}.",
                range.start(),
                range.end()
            )),
        }
    }

    /// One of the library's named values, such as a method.
    pub fn named<T: FromStr<Err = peelcut::Error>>(&self, name: &str) -> Result<Option<T>, String> {
        self.get(name).map(str::parse).transpose().map_err(|error| format!("In “{name}”, {error}."))
    }

    pub fn among<T: Copy>(&self, name: &str, choices: Choices<T>) -> Result<Option<T>, String> {
        let Some(text) = self.get(name) else {
            return Ok(None);
        };
        if let Some((value, _)) = choices.iter().find(|(_, choice)| *choice == text) {
            return Ok(Some(*value));
        }
        let names = choices.iter().map(|(_, choice)| *choice).filter(|choice| !choice.is_empty());
        Err(format!("{name} is “{text}”; choose {}.", names.collect::<Vec<_>>().join(", ")))
    }

    /// Adds a parameter. Its value is not escaped, so it must not be a user's text.
    pub fn add(&mut self, name: &str, value: impl Display) {
        self.0.push((name.into(), value.to_string()));
    }

    pub fn add_switch(&mut self, name: &str, is_on: bool) {
        if is_on {
            self.add(name, 1);
        }
    }

    pub fn add_step(&mut self, name: &str, step: usize) {
        if step == END { self.add(name, "last") } else { self.add(name, step) }
    }

    pub fn add_among<T: PartialEq>(&mut self, name: &str, choices: Choices<T>, value: &T) {
        if let Some((_, choice)) = choices.iter().find(|(choice, _)| choice == value) {
            self.add(name, choice);
        }
    }
}

impl Display for Parameters {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let parts: Vec<_> = self.0.iter().map(|(name, value)| format!("{name}={value}")).collect();
        write!(formatter, "#{}", parts.join("&"))
    }
}
