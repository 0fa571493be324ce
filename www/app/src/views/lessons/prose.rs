//! A lesson's paragraphs, with the solver's findings in them and the glossary behind their terms.

use yew::prelude::*;

use super::formula::formula;
use super::glossary::definition;
use crate::lessons::{Fact, GlossaryEntry, Paragraph, Piece};
use crate::model::lesson::Facts;
use crate::views::widgets::{name, sentence};

#[derive(PartialEq, Properties)]
pub struct ProseProps {
    pub paragraphs: Vec<Paragraph>,
    pub facts: Facts,
}

/// A term whose definition is shown below its paragraph.
#[derive(Clone, Copy, PartialEq)]
struct OpenTerm {
    /// The index of the paragraph.
    paragraph: usize,
    entry: &'static GlossaryEntry,
}

/// Some paragraphs, among which one term at a time can be open.
#[component]
pub fn Prose(ProseProps { paragraphs, facts }: &ProseProps) -> Html {
    let open_term = use_state_eq(|| None::<OpenTerm>);
    let view = |index: usize| paragraph_view(&paragraphs[index], index, facts, &open_term);

    // List items in a row are one block, and so is any other paragraph.
    let mut blocks = Vec::new();
    let mut start = 0;
    for block in paragraphs.chunk_by(|one, next| one.is_list_item && next.is_list_item) {
        let indices = start..start + block.len();
        if block[0].is_list_item {
            let items = indices.map(|index| html! { <li>{view(index)}</li> });
            blocks.push(html! { <ul>{for items}</ul> });
        } else {
            blocks.push(view(start));
        }
        start += block.len();
    }
    blocks.into_iter().collect()
}

/// One paragraph by itself.
pub fn paragraph(paragraph: &Paragraph, facts: &Facts) -> Html {
    html! { <Prose paragraphs={vec![paragraph.clone()]} facts={facts.clone()} /> }
}

/// The paragraph at `index`, followed by the definition of its open term.
fn paragraph_view(
    paragraph: &Paragraph,
    index: usize,
    facts: &Facts,
    open_term: &UseStateHandle<Option<OpenTerm>>,
) -> Html {
    let piece_view = |piece: &Piece| match piece {
        Piece::Words(words) => Html::from(with_unbroken_formulas(words)),
        Piece::Strong(words) => html! { <strong>{words}</strong> },
        Piece::Vertex(vertex) => name(vertex),
        Piece::Formula { tex, punctuation } => {
            html! { <span class="unbroken">{formula(&facts.formulas, tex)}{punctuation}</span> }
        }
        Piece::Fact { query, .. } => fact_view(facts, query),
        Piece::Term { words, entry, punctuation } => {
            let button = term_button(words, OpenTerm { paragraph: index, entry }, open_term);
            html! { <span class="unbroken">{button}{punctuation}</span> }
        }
    };
    let own_open_term = open_term.filter(|term| term.paragraph == index);
    let class = paragraph.is_displayed_formula().then_some("displayed");

    html! { <>
        <p {class}>{for paragraph.pieces.iter().map(piece_view)}</p>
        if let Some(term) = own_open_term {
            <dl class="glossary inline">{definition(term.entry)}</dl>
        }
    </> }
}

/// Puts no-break spaces round `=` and `−`, so that a formula stays on one line.
fn with_unbroken_formulas(words: &str) -> String {
    words.replace(" = ", "\u{a0}=\u{a0}").replace(" − ", "\u{a0}−\u{a0}")
}

/// A button that opens the term's definition, or closes it.
fn term_button(words: &str, term: OpenTerm, open_term: &UseStateHandle<Option<OpenTerm>>) -> Html {
    let is_open = **open_term == Some(term);
    let open_term = open_term.clone();
    let onclick = move |_| open_term.set(if is_open { None } else { Some(term) });
    html! { <button class="term" aria-expanded={is_open.to_string()} {onclick}>{words}</button> }
}

fn fact_view(facts: &Facts, query: &Fact) -> Html {
    if facts.withheld && !query.is_given() {
        return html! { <span class="fact withheld">{"?"}</span> };
    }
    match facts.get(query) {
        Some(Ok(finding)) => html! { <span class="fact">{sentence(&finding.words)}</span> },
        Some(Err(cause)) => {
            html! { <span class="fact unknown">{format!("(unknown: {cause})")}</span> }
        }
        None => html! { <span class="fact pending">{"…"}</span> },
    }
}
