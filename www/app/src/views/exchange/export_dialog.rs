//! The export dialog: the choice of what to export, a preview, notes on what the format leaves out,
//! and the buttons that download it.

use casement::internal::format::figure::Palette;
use casement::internal::game::number;
use yew::prelude::*;

use super::dialog_pieces::{CopyButton, checkbox, notes, picker};
use super::picture::{Picture, use_picture};
use crate::model::Model;
use crate::model::command::Command;
use crate::model::exchange::{ExchangeMsg, ExportChoice, ExportFormat, Written};
use crate::model::jobs::JobStatus;
use crate::model::shared::Shared;
use crate::views::dom;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Modal, job_status};

/// A text area with megabytes in it stalls the page.
const MOST_SHOWN_CHARACTERS: usize = 30_000;
const FIGURE_FORMATS: [ExportFormat; 3] =
    [ExportFormat::Tikz, ExportFormat::Svg, ExportFormat::Png];

#[derive(PartialEq)]
struct ExportSlice {
    format: ExportFormat,
    subjects: Vec<ExportChoice>,
    /// An index into `subjects`.
    picked: usize,
    palette: Palette,
    shows_game: bool,
    status: JobStatus,
    written: Option<Shared<Written>>,
    /// Why the open model has no game yet.
    obstacle: Option<String>,
}

impl ExportSlice {
    fn of(model: &Model) -> Option<Self> {
        let exchange = &model.parts.exchange;
        Some(Self {
            format: exchange.format?,
            subjects: exchange.subjects.clone(),
            picked: exchange.picked,
            palette: exchange.palette,
            shows_game: exchange.shows_game,
            status: exchange.export.status(),
            written: exchange.export.done().cloned(),
            obstacle: model.game.is_unbuilt_model().then(|| model.parts.modelling.obstacle()),
        })
    }
}

#[component]
pub fn ExportDialog() -> Html {
    let store = use_store();
    let slice = use_slice(ExportSlice::of);
    let Some(slice) = &*slice else { return Html::default() };
    let ExportSlice { format, subjects, picked, status, written, obstacle, .. } = slice;

    let title = format!("Export as {}", format.name());
    let onclose = store.on(ExchangeMsg::Export(None));
    let reveal = store.on(Command::Hide(false));
    let subject_names = subjects.iter().map(|subject| subject.words.clone());
    let onpick = store.with(ExchangeMsg::PickSubject);
    let is_black_and_white = format.is_figure() && slice.palette == Palette::BlackAndWhite;
    let suffix = if is_black_and_white { "-black-and-white" } else { "" };
    html! {
        <Modal {title} wide=true {onclose}>
            <div class="exchange">
                if let Some(obstacle) = obstacle {
                    <p role="alert">{"This model has no game to export yet. "}{obstacle}</p>
                } else if subjects.is_empty() {
                    <p>{"This file would hold the answers, which are hidden."}</p>
                    <p><button class="primary" onclick={reveal}>{"Reveal the answers"}</button></p>
                } else if subjects.len() > 1 {
                    {picker("Content", subject_names, *picked, onpick)}
                }
                if obstacle.is_none() {
                    {figure_options(&store, slice)}
                }
                {job_status(status)}
                if let Some((written, subject)) = written.as_ref().zip(subjects.get(*picked)) {
                    <ExportResult
                        written={written.clone()}
                        stem={format!("{}{suffix}", subject.stem)}
                        words={subject.words.clone()}
                    />
                }
            </div>
        </Modal>
    }
}

/// The choices that only a figure has.
fn figure_options(store: &Store, slice: &ExportSlice) -> Option<Html> {
    let format = FIGURE_FORMATS.iter().position(|&format| format == slice.format)?;
    let format_names = FIGURE_FORMATS.map(|format| format.name().to_owned());
    let onformat = store.with(|index: usize| ExchangeMsg::PickFormat(FIGURE_FORMATS[index]));
    let onpalette = store.with(|is_grey| {
        ExchangeMsg::SetPalette(if is_grey { Palette::BlackAndWhite } else { Palette::Colour })
    });
    Some(html! {
        <div class="exchange-options">
            {picker("Format", format_names, format, onformat)}
            {checkbox("Black and white", slice.palette == Palette::BlackAndWhite, onpalette)}
            if slice.subjects.get(slice.picked)?.has_panels() {
                {checkbox("With the game", slice.shows_game, store.with(ExchangeMsg::ShowGame))}
            }
        </div>
    })
}

#[derive(PartialEq, Properties)]
struct ExportResultProps {
    written: Shared<Written>,
    /// The files' name, less the extension.
    stem: AttrValue,
    /// What was exported, as the picture's alternative text.
    words: AttrValue,
}

#[component]
fn ExportResult(ExportResultProps { written, stem, words }: &ExportResultProps) -> Html {
    let is_png = written.files.is_empty();
    let picture = use_picture(written.picture.clone(), is_png);

    let preview = match picture.as_deref() {
        Some(Ok(picture)) => {
            html! { <img class="exchange-picture" src={picture.url.to_string()} alt={words} /> }
        }
        Some(Err(cause)) => html! { <p class="job error" role="alert">{*cause}</p> },
        None => Html::default(),
    };
    let png_button = match picture.as_deref() {
        Some(Ok(picture)) if is_png => Some(download_png_button(picture, stem)),
        _ => None,
    };
    let file_buttons = (0..written.files.len()).map(|index| download_button(written, index, stem));

    // PRISM's several files can be pasted as one text.
    let texts: Vec<_> = written.files.iter().map(|(_, text)| text.as_str()).collect();
    let text = texts.join("\n");
    let rows = if written.picture.is_some() { "4" } else { "12" };

    html! {
        <>
            {preview}
            if !is_png {
                <textarea
                    readonly=true
                    wrap="off"
                    {rows}
                    aria-label="The exported text"
                    value={abridged(&text)}
                />
            }
            {notes("Not carried over", &written.notes)}
            <div class="exchange-actions">
                {png_button}
                {for file_buttons}
                if !is_png {
                    <CopyButton {text} />
                }
            </div>
        </>
    }
}

fn download_png_button(picture: &Picture, stem: &str) -> Html {
    let name = format!("{stem}.png");
    let blob = picture.blob.clone();
    let onclick = move |_| dom::download(&name, blob.clone());
    html! { <button class="primary" {onclick}>{"Download"}</button> }
}

/// The button that downloads the file with this index in `written`.
fn download_button(written: &Shared<Written>, index: usize, stem: &str) -> Html {
    let (extension, _) = &written.files[index];
    let name = format!("{stem}.{extension}");
    let label =
        if written.files.len() > 1 { format!("Download .{extension}") } else { "Download".into() };

    let written = written.clone();
    let onclick = move |_| {
        let (_, text) = &written.files[index];
        dom::download_text(&name, text);
    };
    html! { <button class="primary" {onclick}>{label}</button> }
}

/// As much of `text` as the preview shows, with a line that says how much is left out.
fn abridged(text: &str) -> String {
    let Some((end, _)) = text.char_indices().nth(MOST_SHOWN_CHARACTERS) else {
        return text.into();
    };
    let (shown, rest) = text.split_at(end);
    let left_out = number::counted(rest.lines().count(), "more line", "more lines");
    format!("{shown}\n… and {left_out}, which Download and Copy include")
}
