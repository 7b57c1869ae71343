//! Saved work or a link, where a command takes a file.

use std::path::Path;

use super::source::{bytes_of, name_of};
use super::{Failure, Result};
use crate::work::{Work, handed};

/// What an argument gave.
pub enum Given {
    Work(Box<Work>),
    Other(Vec<u8>),
}

impl Given {
    /// The argument is a link, or names a file.
    pub fn new(argument: &Path) -> Result<Self> {
        let text = argument.as_os_str().as_encoded_bytes();
        let is_link = handed::is_meant(text) && !argument.exists();
        let bytes = if is_link { text.to_vec() } else { bytes_of(argument)? };
        if !handed::is_meant(&bytes) {
            return Ok(Self::Other(bytes));
        }
        let name = if is_link { "the link".into() } else { name_of(argument) };
        let work =
            handed::open(&bytes).map_err(|cause| Failure::new(format!("{name}: {cause}")))?;
        Ok(Self::Work(Box::new(work)))
    }
}
