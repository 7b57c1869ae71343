//! Numbers as people type them, with either decimal mark and with their digits in groups.

/// The number in the form that `parse` reads, which keeps every digit of a long seed.
///
/// # Errors
/// What to ask the user, if it is no number or could be either of two.
pub fn read_number(typed: &str) -> Result<String, String> {
    let text = typed.trim();
    let last_mark = text.rfind(['.', ',']);

    // A mark that comes twice can only group digits. Otherwise the last one is the decimal mark.
    let decimal_mark = last_mark.filter(|&at| text.matches(&text[at..=at]).count() == 1);
    let (whole, decimals) = decimal_mark.map_or((text, ""), |at| text.split_at(at));
    let groups: Vec<_> = whole.split(['.', ',', '\'', '’', ' ', '\u{a0}', '\u{202f}']).collect();
    let plain = groups.concat() + &decimals.replace(',', ".");
    if !(groups.len() == 1 || are_thousands(&groups)) || !plain.parse().is_ok_and(f64::is_finite) {
        return Err("That is not a number.".into());
    }

    // The page writes 1,400 for what half the world reads as 1.4.
    if let Some(digits) = decimals.strip_prefix(',')
        && are_thousands(&[whole, digits])
    {
        let small = plain.trim_end_matches('0').trim_end_matches('.');
        return Err(format!("Is that {whole}{digits} or {small}? Type one of them."));
    }
    Ok(plain)
}

/// Whether they are the digits of a whole number in groups of three.
fn are_thousands(groups: &[&str]) -> bool {
    groups.iter().enumerate().all(|(index, group)| {
        let is_right_length = match index {
            0 => (1..=3).contains(&group.len()) && !group.starts_with('0'),
            _ => group.len() == 3,
        };
        is_right_length && group.bytes().all(|byte| byte.is_ascii_digit())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_read_in_any_spelling_that_has_one_meaning() {
        for (typed, plain) in [
            (" 1400 ", "1400"),
            ("1 400", "1400"),
            ("1'400.5", "1400.5"),
            ("1,400.5", "1400.5"),
            ("1.400,5", "1400.5"),
            ("1,400,000", "1400000"),
            ("1,4", "1.4"),
            ("0,125", "0.125"),
            ("1400,125", "1400.125"),
            ("1.442", "1.442"),
            ("1e3", "1e3"),
        ] {
            assert_eq!(read_number(typed).as_deref(), Ok(plain), "{typed}");
        }
    }

    #[test]
    fn anything_else_gets_a_question() {
        assert_eq!(read_number("1,400"), Err("Is that 1400 or 1.4? Type one of them.".into()));
        assert_eq!(read_number("20,000"), Err("Is that 20000 or 20? Type one of them.".into()));
        for typed in ["", "many", "1,40,0", "1.2.3", "1 4", "inf", "NaN", "1,4.5"] {
            assert_eq!(read_number(typed), Err("That is not a number.".into()), "{typed}");
        }
    }
}
