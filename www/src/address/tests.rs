//! Links mean what they meant when they were released.

use peelcut::Method;

use super::*;

/// The address that the page shows after it has opened this one, without the work.
fn rewritten(hash: &str) -> String {
    let (route, mode) = Address::new(hash).location().unwrap();
    write(&route, mode, None)
}

#[test]
fn a_typed_link_names_an_example_its_settings_and_a_step() {
    let address = Address::new("#example=clique&n=40&k=8&method=peel&seed=7&step=3");
    let work = address.work().unwrap().unwrap();
    assert_eq!((work.graph.n(), work.graph.edges().len(), work.step), (40, 28, 3));
    assert_eq!((work.settings.method, work.settings.seed), (Method::Peel, 7));
}

#[test]
fn every_view_survives_its_address() {
    let mode = Mode { is_presenting: true, is_embedded: true };
    for route in Route::all() {
        let address = Address::new(&write(&route, mode, None));
        assert_eq!(address.location(), Ok((route, mode)));
    }
}

#[test]
fn no_two_views_share_a_name() {
    let routes = Route::all();
    let names: std::collections::BTreeSet<_> = routes.iter().map(|one| one.info().name).collect();
    assert_eq!(names.len(), routes.len());
}

#[test]
fn the_links_that_releases_wrote_are_written_again_as_they_were() {
    for hash in [
        "#optimum=1&axis=depth&pane=matrix&present=1&embed=1",
        "#view=cut&axis=distance&pane=matrix",
        "#view=lab&n=64&k=16&noise=0.05&objective=cost-h&time=4",
        "#view=compare&face=pair&left=exact&right=single&play=up&time=last",
        "#view=compare&face=guarantees&left=peel&right=average&play=down&time=3",
        "#view=schedule&alpha=0.71604",
        "#view=proofs&objective=cost-h&claim=optimum-floor",
        "#view=break",
        "#view=lessons",
        "#view=lessons&lesson=clique&page=2",
        "#view=exercise",
        "#view=marking",
    ] {
        assert_eq!(rewritten(hash), hash);
    }
}

#[test]
fn a_short_link_opens_on_what_it_names() {
    for (short, whole) in [
        ("view=explore&optimum", "optimum=1"),
        ("lesson=peel", "view=lessons&lesson=peel&page=1"),
        ("claim=halving&lesson=peel", "view=lessons&lesson=peel&page=1"),
        ("claim=halving", "view=proofs&objective=cost-h&claim=halving"),
        ("view=proofs&objective=cost-h", "view=proofs&objective=cost-h&claim=halving"),
        ("view=lab&n=6", "view=lab&n=6&k=6&noise=0&objective=rev&time=0"),
        ("view=compare", "view=compare&face=ranking&left=peel&right=average&play=up&time=last"),
        (
            "view=compare&left=peel&right=average&time=last",
            "view=compare&face=ranking&left=peel&right=average&play=down&time=last",
        ),
        ("view=compare&time=2", "view=compare&face=pair&left=peel&right=average&play=down&time=2"),
        (
            "view=compare&right=single&play=up",
            "view=compare&face=pair&left=peel&right=single&play=up&time=last",
        ),
    ] {
        assert_eq!(rewritten(short), format!("#{whole}"));
    }
}

#[test]
fn a_parameter_that_a_view_claims_asks_for_no_new_run() {
    for hash in ["#view=lab&objective=cost-h", "#claim=halving&objective=cost-h"] {
        assert_eq!(Address::new(hash).work(), Ok(None), "{hash}");
    }
    let compared = Address::new("#view=compare&example=five&play=up").work().unwrap().unwrap();
    assert_eq!(compared.play, Direction::Down);
}

#[test]
fn a_bad_parameter_is_named() {
    for (hash, cause) in [
        ("#example=cube", "No example is named “cube”"),
        ("#example=clique&n=5&k=9", "k is 9"),
        ("#example=clique&n=99999", "n is 99999"),
        ("#example=hub&gamma=NaN", "gamma is “NaN”"),
        ("#method=fastest", "no method is named “fastest”"),
        ("#lesson=clique&page=0", "page is “0”"),
        ("#view=garden", "view is “garden”; choose explore"),
    ] {
        let address = Address::new(hash);
        let error = address.work().err().or(address.location().err()).unwrap();
        assert!(error.contains(cause), "{hash}: {error}");
    }
}

#[test]
fn every_link_in_the_teaching_notes_opens_what_it_names() {
    let notes = include_str!("../../../docs/teaching.md");
    let links = notes.split(":8080/").filter(|rest| rest.starts_with('#'));
    let hashes: Vec<_> = links.filter_map(|rest| rest.split([' ', '\n', ')']).next()).collect();
    assert!(hashes.len() > 20);

    for hash in hashes {
        let shown = rewritten(hash);
        let is_name =
            |part: &&str| matches!(part.split_once('='), Some(("view" | "lesson" | "claim", _)));
        for name in hash.split(['#', '&']).filter(is_name) {
            assert!(shown.split(['#', '&']).any(|part| part == name), "{hash} opens {shown}");
        }

        // Only the exercises need a document. Any other work is run as it opens.
        let work = Address::new(hash).work().unwrap();
        let is_exercise = work.as_ref().is_some_and(|work| work.about.exercise.is_some());
        assert_eq!(is_exercise, hash.starts_with("#doc="), "{hash}");
        if let Some(work) = work.filter(|work| work.author == Author::Pending) {
            assert!(peelcut::cluster(&work.graph, &work.settings).is_ok(), "{hash}");
        }
    }
}
