//! A scene's lines and areas as elements.

use std::collections::BTreeMap;

use peelcut::unstable::picture::{Ink, Paint, Path, path_data};
use yew::prelude::*;

use super::with_key;

/// An element for each path, or one for an area and its outline, whose corners are then sent once.
pub(super) fn all(paths: &[&Path]) -> Vec<Html> {
    let mut counts = BTreeMap::<Ink, u32>::new();
    let element = |parts: &[&Path]| {
        // Matched by position, one new path would hand every later one's corners to its neighbour.
        let ink = parts[0].ink;
        let count = counts.entry(ink).or_default();
        *count += 1;
        let key = *count << u8::BITS | ink as u32;

        let style: String = parts.iter().map(|part| style(part)).collect();
        with_key(key, html!(<path d={path_data(&parts[0].runs)} {style} />))
    };
    paths.chunk_by(|area, next| is_outlined_by(area, next)).map(element).collect()
}

/// One path. If the last step added it, the style sheet lets it grow.
pub(super) fn path(path: &Path) -> Html {
    let class = (path.born.is_some() && path.paint == Paint::Fill).then_some("block");
    let length = path.born.map(|_| "1");
    html!(<path d={path_data(&path.runs)} style={style(path)} {class} pathLength={length} />)
}

/// An element is filled and then stroked, so this order alone can share one.
fn is_outlined_by(area: &Path, next: &Path) -> bool {
    area.paint == Paint::Fill && next.paint != Paint::Fill && area.runs == next.runs
}

fn style(path: &Path) -> String {
    let (ink, _) = path.ink.swatch();
    let opacity = path.opacity;
    let stroke = |width: f64| {
        format!("stroke:var(--{ink});stroke-width:{width:.2};stroke-opacity:{opacity:.2};")
    };
    match path.paint {
        Paint::Fill => format!("fill:var(--{ink});fill-opacity:{opacity:.2};"),
        Paint::Stroke(width) => stroke(width),
        Paint::Dashed(width) => stroke(width) + "stroke-dasharray:3 4;",
    }
}

#[cfg(test)]
mod tests {
    use peelcut::unstable::picture::{Ink, Paint, Scene};
    use yew::Html;
    use yew::virtual_dom::Key;

    fn keys(shapes: &[(f64, Paint, Ink)]) -> Vec<Key> {
        let mut scene = Scene::default();
        for &(side, paint, ink) in shapes {
            scene.draw(vec![Scene::rectangle([0.0; 2], [side; 2])], paint, ink, 1.0);
        }
        let elements = super::all(&scene.paths.iter().collect::<Vec<_>>());
        elements.iter().filter_map(Html::key).cloned().collect()
    }

    #[test]
    fn only_an_area_and_then_its_own_outline_share_an_element() {
        let area = (1.0, Paint::Fill, Ink::Blue);
        let outline = (1.0, Paint::Stroke(1.0), Ink::Blue);
        let other = (2.0, Paint::Stroke(1.0), Ink::Blue);
        assert_eq!(keys(&[area, outline]).len(), 1);
        for pair in [[outline, area], [area, other], [area, area], [outline, outline]] {
            let keys = keys(&pair);
            assert_ne!(keys[0], keys[1]);
        }
    }

    #[test]
    fn a_path_keeps_its_element_when_one_of_another_colour_comes_before_it() {
        let [blue, pink] = [Ink::Blue, Ink::Pink].map(|ink| (1.0, Paint::Fill, ink));
        assert_eq!(keys(&[pink, blue])[1], keys(&[blue])[0]);
    }
}
