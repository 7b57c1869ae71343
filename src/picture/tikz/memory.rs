//! Keeping a picture within pdfLaTeX's memory, which holds all of it until the page is shipped.

use std::borrow::Cow;

use crate::picture::{Label, Path, Scene};

/// TeX Live gives pdfLaTeX 5 million words, of which LaTeX takes 1.85 million. This leaves some for
/// the document.
const WORDS: usize = 2_700_000;
/// What each part takes, rounded up. TeX Live 2022 runs out at 29,300 cells of five points.
const WORDS_A_PATH: usize = 150;
const WORDS_A_POINT: usize = 22;
const WORDS_A_MARKER: usize = 300;
const WORDS_A_LABEL: usize = 700;
const WORDS_A_LETTER: usize = 2;

/// The scene, or as much of it as fits with a note that says what is missing.
pub fn fitted(scene: &Scene) -> (Cow<'_, Scene>, Option<String>) {
    if words(scene) <= WORDS {
        return (Cow::Borrowed(scene), None);
    }
    let mut scene = scene.clone();
    let mut missing = Vec::new();

    // Names are the dearest part, and so many of them are too small to read.
    if labels_words(&scene) > WORDS / 10 {
        let mut sizes: Vec<_> = scene.labels.iter().map(|label| label.size).collect();
        sizes.sort_by(f64::total_cmp);
        let usual = sizes[sizes.len() / 2];
        scene.labels.retain(|label| label.size.total_cmp(&usual).is_ne());
        missing.push("the names".into());
    }
    if words(&scene) > WORDS && !scene.markers.is_empty() {
        scene.markers.clear();
        missing.push("the dots".into());
    }

    // What remains is a mass of lines or cells, of which an even share gives the same impression.
    let room = WORDS.saturating_sub(labels_words(&scene)).max(WORDS / 2);
    let step = scene.paths.iter().map(path_words).sum::<usize>().div_ceil(room);
    if step > 1 {
        for path in &mut scene.paths {
            path.runs = path.runs.iter().step_by(step).cloned().collect();
        }
        missing.push(format!("all but one in {step} of the lines and cells"));
    }
    let note = format!(
        "To fit pdfLaTeX's memory, the TikZ leaves out {}. The SVG has the whole picture.",
        missing.join(" and ")
    );
    (Cow::Owned(scene), Some(note))
}

fn words(scene: &Scene) -> usize {
    let paths: usize = scene.paths.iter().map(path_words).sum();
    paths + WORDS_A_MARKER * scene.markers.len() + labels_words(scene)
}

fn path_words(path: &Path) -> usize {
    let points: usize = path.runs.iter().map(Vec::len).sum();
    WORDS_A_PATH * path.runs.len().div_ceil(super::RUNS_A_PATH) + WORDS_A_POINT * points
}

fn labels_words(scene: &Scene) -> usize {
    let words = |label: &Label| WORDS_A_LABEL + WORDS_A_LETTER * label.text.len();
    scene.labels.iter().map(words).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::picture::{Anchor, Ink, Paint};

    fn cells(count: u32) -> Scene {
        let cell = |x| Scene::rectangle([f64::from(x), 0.0], [f64::from(x + 1), 1.0]);
        let mut scene = Scene::new([640.0; 2]);
        scene.draw((0..count).map(cell).collect(), Paint::Fill, Ink::Slate, 0.5);
        scene
    }

    #[test]
    fn a_picture_that_fits_is_whole_and_a_larger_one_says_what_it_lacks() {
        assert_eq!(fitted(&cells(150 * 150)).1, None);

        let mut tree = cells(10_000);
        for leaf in 0..10_000 {
            tree.write([0.0, f64::from(leaf)], format!("leaf {leaf}"), Anchor::End, Ink::Text);
        }
        for (scene, missing) in [(tree, "out the names."), (cells(100_000), "one in 5")] {
            let (kept, note) = fitted(&scene);
            assert!(words(&kept) <= WORDS && !kept.paths[0].runs.is_empty());
            assert!(note.is_some_and(|note| note.contains(missing)), "{missing}");
        }
    }
}
