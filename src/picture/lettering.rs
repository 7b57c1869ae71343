//! Numbers and names as a person reads them.

/// A number with grouped thousands: whole numbers in full, others to `digits` significant digits
/// but never with less than their whole part.
pub fn figure(value: f64, digits: usize) -> String {
    let size = value.abs();
    if size == 0.0 {
        return "0".into();
    }
    if !(1e-4..1e15).contains(&size) {
        let text = format!("{value:.*e}", digits - 1);
        return match text.split_once('e') {
            Some((mantissa, power)) => format!("{}e{power}", without_idle_zeros(mantissa)),
            None => text,
        };
    }
    let decimals = (digits as i32 - 1 - size.log10().floor() as i32).max(0) as usize;
    let text = format!("{size:.decimals$}");
    let text = without_idle_zeros(&text);
    let (whole, fraction) = text.split_at(text.find('.').unwrap_or(text.len()));
    let mut grouped = String::from(if value < 0.0 { "−" } else { "" });
    for (index, digit) in whole.chars().enumerate() {
        if index > 0 && (whole.len() - index).is_multiple_of(3) {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    grouped + fraction
}

fn without_idle_zeros(text: &str) -> &str {
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { text }
}

/// About `count` round values from `low` to `high`, no closer together than `finest`.
pub fn ticks(low: f64, high: f64, count: f64, finest: f64) -> Vec<f64> {
    let rough = ((high - low) / count.max(1.0)).max(finest);
    if !rough.is_normal() {
        return vec![low];
    }
    let power = libm::pow(10.0, rough.log10().floor());
    let step = power * [1.0, 2.0, 5.0].into_iter().find(|m| m * power >= rough).unwrap_or(10.0);
    let first = (low / step - 1e-9).ceil() as i64;
    let last = (high / step + 1e-9).floor() as i64;
    (first..=last).map(|index| index as f64 * step).collect()
}

/// An estimate of a text's width in the page's typeface.
pub fn text_width(text: &str, size: f64) -> f64 {
    size * text.chars().map(em_width).sum::<f64>()
}

fn em_width(character: char) -> f64 {
    match character {
        'i' | 'l' | 'j' | 'I' | '.' | ',' | '\'' | ' ' | ':' | ';' | '|' | '!' => 0.28,
        'f' | 't' | 'r' | '-' | '(' | ')' => 0.37,
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '…' => 0.88,
        'A'..='Z' | '&' => 0.64,
        '\0'..='\u{24f}' => 0.54,
        '\u{250}'..='\u{10ff}' => 0.68,
        _ => 1.15,
    }
}

/// The text, shortened in the middle if it is wider than `width`: long names often differ only
/// at their ends.
pub fn fitted(text: &str, size: f64, width: f64) -> String {
    if text_width(text, size) <= width + 1e-6 {
        return text.into();
    }
    let room = width / size - em_width('…');
    let within = |characters: &mut dyn Iterator<Item = char>, mut room: f64| -> Vec<char> {
        let fits = |&character: &char| {
            room -= em_width(character);
            room >= 0.0
        };
        characters.take_while(fits).collect()
    };
    let head = within(&mut text.chars(), 0.65 * room);
    let tail = within(&mut text.chars().rev(), 0.35 * room);
    head.into_iter().chain(['…']).chain(tail.into_iter().rev()).collect()
}

/// An axis title, without its explanation if that is wider than `width`.
pub fn axis_title(title: &str, width: f64) -> String {
    let head = title.split([':', '(']).next().filter(|_| text_width(title, 13.0) > width);
    head.unwrap_or(title).trim_end().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_keep_every_whole_digit() {
        let cases = [
            (0.0, "0"),
            (5_430_431.0, "5,430,431"),
            (999.999_99, "1,000"),
            (0.1 + 0.2, "0.3"),
            (-1_234.567, "−1,235"),
            (2.5e100, "2.5e100"),
            (1e-7, "1e-7"),
        ];
        for (value, text) in cases {
            assert_eq!(figure(value, 4), text);
        }
    }

    #[test]
    fn a_title_drops_its_explanation_before_it_is_clipped() {
        assert_eq!(axis_title("weight: solid is cut", 200.0), "weight: solid is cut");
        assert_eq!(axis_title("weight: solid is cut", 80.0), "weight");
        assert_eq!(axis_title("cluster size (Rev’s multiplier)", 120.0), "cluster size");
    }

    #[test]
    fn shortened_names_fit_and_keep_both_ends() {
        let short = fitted("Sample from the northern shore 17", 13.0, 100.0);
        assert!(short.starts_with("Sample") && short.ends_with("17"), "{short}");
        assert!(text_width(&short, 13.0) <= 100.0);
    }
}
