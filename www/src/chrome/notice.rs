//! The current notice, with a button for each thing that it offers.

use gloo_timers::callback::Timeout;
use peelcut::{Duplicates, Method};
use peelcut_engine::jobs::TableChange;
use yew::prelude::*;

use super::preview::FirstRows;
use super::your_work::ChangeButton;
use crate::browser::storage::Change;
use crate::components::{Icon, button, icon_button, slot};
use crate::export::save_document;
use crate::hooks::on_table;
use crate::state::{Action, Dialog, Edit, Notice, Offer, Store};

const MILLISECONDS_ON_SHOW: u32 = 8_000;

#[hook]
pub fn use_notice_bar(store: &Store) -> Html {
    let dismiss = store.on(Action::Notify(None));
    use_effect_with(store.overlay.notice.clone().filter(Notice::is_fleeting), |fleeting| {
        let timer =
            fleeting.as_ref().map(|_| Timeout::new(MILLISECONDS_ON_SHOW, move || dismiss.emit(())));
        || drop(timer)
    });
    let notice =
        store.overlay.notice.as_ref().filter(|_| store.overlay.dialog != Some(Dialog::Reading));
    let warning = store.overlay.warning.as_ref();
    // The live region stays in the document, or screen readers would miss what appears in it.
    html! {
        <div aria-live="polite">
            { slot(warning.map(|warning| bar(store, warning, Action::Warn(None)))) }
            { slot(notice.map(|notice| bar(store, notice, Action::Notify(None)))) }
        </div>
    }
}

fn bar(store: &Store, notice: &Notice, dismiss: Action) -> Html {
    html! {
        <div
            class={classes!("notice", notice.is_error.then_some("error"))}
            role={if notice.is_error { "alert" } else { "status" }}
        >
            <span>{ &notice.text }</span>
            if notice.offers.contains(&Offer::OtherReading) { <FirstRows {store} /> }
            { for notice.offers.iter().map(|&offer| offered(store, offer)) }
            { icon_button(Icon::Close, "Dismiss", true, &store.on(dismiss)) }
        </div>
    }
}

fn offered(store: &Store, offer: Offer) -> Html {
    let (label, on_press) = match offer {
        Offer::CombineDuplicates => {
            let rule = |&rule: &Duplicates| {
                button(
                    &format!("Use the {}", rule.name()),
                    &store.reread(move |options, ()| options.duplicates = Some(rule)),
                )
            };
            return Duplicates::ALL.iter().map(rule).collect();
        }
        Offer::ReadAsSimilarity => {
            ("Read as similarities", store.reread(|options, ()| options.similarity = true))
        }
        Offer::OtherReading => {
            let Some((import, other)) =
                store.import.as_ref().and_then(|import| Some((import, import.doubt()?)))
            else {
                return Html::default();
            };
            let choice = other.choice.clone();
            let keep = store.on(Action::Notify(import.question_of_meaning(&store.work)));
            let change = store.reread(move |options, ()| choice.clone().apply(options));
            return [button("Keep this reading", &keep), button(&other.action, &change)]
                .into_iter()
                .collect();
        }
        Offer::Sample => {
            ("Take 1,000 rows at random", store.reread(|options, ()| options.sample = Some(1000)))
        }
        Offer::Standardize => ("Standardise", on_table(store, |()| TableChange::Standardize(true))),
        Offer::Mean(is_alike) => (
            if is_alike { "Alike" } else { "Different" },
            store.on(Action::Edit(Edit::Mean(is_alike))),
        ),
        Offer::ImportAgain => ("Try again", store.reread(|_, ()| ())),
        Offer::ReadingOptions => ("Reading options", store.on(Action::Open(Some(Dialog::Reading)))),
        Offer::Retry => ("Try again", store.on(Action::Retry)),
        Offer::UseBest => (
            "Use the best tree found",
            store.configure(|settings, ()| settings.method = Method::Best),
        ),
        Offer::SaveFile => ("Save to a file", store.run(save_document)),
        Offer::Undo => ("Undo", store.on(Action::Undo)),
        Offer::Restore(id) => {
            return html!(<ChangeButton label="Undo" {id} change={Change::Restore} />);
        }
        Offer::Destroy(id) => {
            return html!(<ChangeButton label="Delete for good" {id} change={Change::Destroy} />);
        }
    };
    button(label, &on_press)
}
