//! Methods that only the page may call from outside.

/// Declares methods that are public with the feature `unstable`, and otherwise the crate's own.
macro_rules! page_only {
    ($($(#[$attribute:meta])* fn $name:ident $arguments:tt -> $result:ty $body:block)*) => {$(
        $(#[$attribute])*
        #[cfg(feature = "unstable")]
        pub fn $name $arguments -> $result $body

        #[cfg(not(feature = "unstable"))]
        pub(crate) fn $name $arguments -> $result $body
    )*};
}

pub(crate) use page_only;
