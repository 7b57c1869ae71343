//! Text forms for the enums that a user picks from by name.

/// Implements `Display` and `FromStr` for an enum that has `ALL` and `name`.
macro_rules! by_name {
    ($type:ty, $noun:literal) => {
        impl std::fmt::Display for $type {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.pad(self.name())
            }
        }

        impl std::str::FromStr for $type {
            type Err = $crate::model::Error;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                let is_named = |choice: &Self| choice.name().eq_ignore_ascii_case(text);
                Self::ALL.iter().copied().find(is_named).ok_or_else(|| {
                    let names: Vec<_> = Self::ALL.iter().map(|choice| choice.name()).collect();
                    let noun = $noun;
                    let names = names.join(", ");
                    $crate::model::Error::Settings(format!(
                        "no {noun} is named “{text}”; choose {names}"
                    ))
                })
            }
        }
    };
}

pub(crate) use by_name;
