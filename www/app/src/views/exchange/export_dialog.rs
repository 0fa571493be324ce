//! One export: what to put in it, how it looks, what it leaves out, and the download.

use casement::internal::game::number;
use yew::prelude::*;

use super::parts::{CopyButton, notes, picker};
use super::picture::use_picture;
use crate::model::command::Command;
use crate::model::exchange::{ExchangeMsg, Written};
use crate::model::shared::Shared;
use crate::views::dom;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{Modal, job_status};

/// A text area with megabytes in it stalls the page.
const MOST_SHOWN_CHARACTERS: usize = 30_000;

#[component]
pub fn ExportDialog() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let exchange = &model.parts.exchange;

        let job = (exchange.export.status(), exchange.export.done().cloned());
        Some((exchange.format?, exchange.subjects.clone(), exchange.picked, job))
    });
    let obstacle =
        use_slice(|model| model.game.is_unbuilt_model().then(|| model.parts.modelling.obstacle()));
    let Some((format, subjects, picked, (status, written))) = &*slice else {
        return Html::default();
    };
    html! {
        <Modal title={format!("Export as {}", format.name())} wide=true onclose={store.on(ExchangeMsg::Export(None))}>
            <div class="exchange">
                if let Some(obstacle) = &*obstacle {
                    <p role="alert">{"This model has no game to export yet. "}{obstacle}</p>
                } else if subjects.is_empty() {
                    <p>{"This file would hold the answers, which are hidden."}</p>
                    <p><button class="primary" onclick={store.on(Command::Hide(false))}>{"Reveal the answers"}</button></p>
                } else if subjects.len() > 1 {
                    {picker("Content", subjects.iter().map(|subject| subject.words.clone()), *picked, store.with(ExchangeMsg::PickSubject))}
                }
                {job_status(status)}
                if let Some((written, subject)) = written.as_ref().zip(subjects.get(*picked)) {
                    <Outcome written={written.clone()} stem={subject.stem.clone()} words={subject.words.clone()} />
                }
            </div>
        </Modal>
    }
}

#[derive(PartialEq, Properties)]
struct OutcomeProps {
    written: Shared<Written>,
    stem: AttrValue,
    words: AttrValue,
}

#[component]
fn Outcome(OutcomeProps { written, stem, words }: &OutcomeProps) -> Html {
    let is_png = written.files.is_empty();
    let picture = use_picture(written.picture.clone(), is_png);
    let png = picture.as_deref().and_then(|picture| picture.as_ref().ok()).filter(|_| is_png).map(|picture| {
        let (name, blob) = (format!("{stem}.png"), picture.blob.clone());
        html! { <button class="primary" onclick={move |_| dom::download(&name, blob.clone())}>{"Download"}</button> }
    });
    let download = |index: usize| {
        let (written, extension) = (written.clone(), &written.files[index].0);
        let label = if written.files.len() > 1 {
            format!("Download .{extension}")
        } else {
            "Download".into()
        };
        let name = format!("{stem}.{extension}");
        html! { <button class="primary" onclick={move |_| dom::download_text(&name, &written.files[index].1)}>{label}</button> }
    };
    // PRISM's parts can be pasted as one text.
    let text = written.files.iter().map(|(_, text)| text.as_str()).collect::<Vec<_>>().join("\n");
    html! {
        <>
            {match picture.as_deref() {
                Some(Ok(picture)) => html! { <img class="exchange-picture" src={picture.url.to_string()} alt={words} /> },
                Some(Err(cause)) => html! { <p class="job trouble" role="alert">{*cause}</p> },
                None => Html::default(),
            }}
            if !is_png { <textarea readonly=true wrap="off" rows={if written.picture.is_some() { "4" } else { "12" }} aria-label="The exported text" value={beginning(&text)} /> }
            {notes("Not carried over", &written.notes)}
            <div class="exchange-actions">
                {png}
                {for (0..written.files.len()).map(download)}
                if !is_png { <CopyButton {text} /> }
            </div>
        </>
    }
}

fn beginning(text: &str) -> String {
    match text.char_indices().nth(MOST_SHOWN_CHARACTERS) {
        Some((end, _)) => {
            let rest = number::counted(text[end..].lines().count(), "more line", "more lines");
            format!("{}\n… and {rest}, which Download and Copy include", &text[..end])
        }
        None => text.into(),
    }
}
