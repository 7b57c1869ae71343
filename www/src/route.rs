//! Makes `Route` from the list in `views/mod.rs`.

/// Declares each view's folder, and makes `Route` with a variant for each view.
macro_rules! views {
    ($($folder:ident: $($view:ident($route:ident)),+ $(+ $jobs:ident)?;)*) => {
        $(
            pub mod $folder;
            $(pub use self::$folder::$route;)+
        )*

        /// Where in the page the user is: a view, with its parameters.
        #[derive(Clone, Debug, PartialEq)]
        pub enum Route {
            $($($view($route),)+)*
        }

        impl Route {
            /// Every view, with its default parameters.
            pub fn all() -> Vec<Self> {
                vec![$($(Self::$view($route::default()),)+)*]
            }

            pub fn view(&self) -> &dyn $crate::view::View {
                match self {
                    $($(Self::$view(route) => route,)+)*
                }
            }

            pub fn view_mut(&mut self) -> &mut dyn $crate::view::View {
                match self {
                    $($(Self::$view(route) => route,)+)*
                }
            }

            pub fn info(&self) -> $crate::view::ViewInfo {
                self.view().info()
            }

            pub fn render(&self, store: &$crate::state::Store) -> yew::Html {
                let props = $crate::state::ViewProps { store: store.clone() };
                match self {
                    $($(Self::$view(_) => {
                        yew::virtual_dom::VChild::<$folder::$view>::new(props, None).into()
                    })+)*
                }
            }
        }

        $($(impl From<$route> for Route {
            fn from(route: $route) -> Self {
                Self::$view(route)
            }
        })+)*
    };
}
