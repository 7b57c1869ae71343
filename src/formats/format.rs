//! The register of graph formats.

use serde::{Deserialize, Serialize};

use crate::model::named::by_name;

/// Hands the list of formats to another macro. Each line gives a variant, its name and title, and
/// its module under `read/`.
macro_rules! register {
    ($then:ident) => {
        $then! {
            GraphMl "graphml" "GraphML" graphml,
            Gexf "gexf" "GEXF" gexf,
            Json "json" "Node-link JSON" json,
            Gml "gml" "GML" gml,
            Dot "dot" "DOT" dot,
            Pajek "pajek" "Pajek" pajek,
            MatrixMarket "matrix-market" "Matrix Market" matrix_market,
            Dimacs "dimacs" "DIMACS" dimacs,
            Phylip "phylip" "PHYLIP" phylip,
            Adjacency "adjacency-list" "Adjacency list" adjacency,
            Gset "gset" "Gset" gset,
            Matrix "matrix" "Matrix" tables,
            Features "features" "Feature table" tables,
            EdgeList "edge-list" "Edge list" tables,
            Sif "sif" "SIF" sif,
            Ucinet "ucinet-dl" "UCINET DL" ucinet,
            Nexus "nexus" "NEXUS" nexus,
            Condensed "condensed" "Condensed distances" condensed,
        }
    };
}

#[cfg(feature = "read")]
pub(super) use register;

/// Only `read` mentions the modules, so names and titles link none of the readers.
macro_rules! formats {
    ($($variant:ident $name:literal $title:literal $module:ident,)*) => {
        /// A way to write a graph down. A workbook or an archive holds one of these.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Format {
            $(#[doc = $title] #[serde(rename = $name)] $variant,)*
        }

        impl Format {
            /// Every format.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name on the command line.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),* }
            }

            /// The name for a person.
            pub fn title(self) -> &'static str {
                match self { $(Self::$variant => $title),* }
            }
        }
    };
}

register!(formats);
by_name!(Format, "format");
