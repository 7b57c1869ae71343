//! A table's rows as a cloud of dots, which can be pointed at.

use peelcut::unstable::picture::{Cloud, Point};
use yew::prelude::*;

use super::picture::picture;
use crate::hooks::{Viewing, use_surface};

#[derive(PartialEq, Properties)]
pub struct CloudProps {
    /// The figure is blank until this has a projection.
    pub viewing: Viewing,
}

#[component]
pub fn CloudFigure(CloudProps { viewing }: &CloudProps) -> Html {
    let surface = use_surface();
    let on_point = {
        let viewing = viewing.clone();
        let surface = surface.clone();
        Callback::from(move |event: PointerEvent| {
            let cloud = cloud(&viewing, surface.size);
            viewing.on_focus.emit(cloud.and_then(|cloud| cloud.hit(surface.point(&event))));
        })
    };
    let label = format!("{} rows, projected on two axes", viewing.work.graph.n());
    html! {
        <div
            ref={&surface.node}
            class="figure cloud"
            role="img"
            aria-label={label}
            data-testid="graph"
            onpointerdown={&on_point}
            onpointermove={on_point}
            onmouseleave={viewing.on_focus.reform(|_| None)}
        >
            { cloud(viewing, surface.size).map(|cloud| picture(&cloud.scene(viewing.focus))) }
        </div>
    }
}

fn cloud(viewing: &Viewing, size: Option<Point>) -> Option<Cloud<'_>> {
    let projection = viewing.table.projection.as_ref()?;
    Some(Cloud::new(&viewing.work.graph, &viewing.moment, projection, size?))
}
