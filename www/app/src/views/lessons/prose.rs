//! A lesson's paragraphs, with the solver's findings in them and the glossary behind their terms.

use yew::prelude::*;

use super::glossary::definition;
use crate::lessons::{Entry, Fact, Paragraph, Piece};
use crate::model::lesson::Facts;
use crate::views::widgets::{name, sentence};

fn fact(facts: &Facts, query: &Fact) -> Html {
    match facts.get(query) {
        _ if facts.withheld && !query.is_given() => {
            html! { <span class="fact withheld">{"?"}</span> }
        }
        Some(Ok(finding)) => html! { <span class="fact">{sentence(&finding.words)}</span> },
        Some(Err(cause)) => {
            html! { <span class="fact unknown">{format!("(unknown: {cause})")}</span> }
        }
        None => html! { <span class="fact pending">{"…"}</span> },
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub paragraphs: Vec<Paragraph>,
    pub facts: Facts,
}

#[component]
pub fn Prose(props: &Props) -> Html {
    let explained = use_state_eq(|| None::<(usize, &'static Entry)>);
    let index = |paragraph: &Paragraph| {
        props.paragraphs.iter().position(|other| std::ptr::eq(other, paragraph))
    };
    let piece = |paragraph: &Paragraph, piece: &Piece| match piece {
        // A formula stays on one line.
        Piece::Words(words) => {
            Html::from(words.replace(" = ", "\u{a0}=\u{a0}").replace(" − ", "\u{a0}−\u{a0}"))
        }
        Piece::Strong(words) => html! { <strong>{words}</strong> },
        Piece::Vertex(vertex) => name(vertex),
        Piece::Fact { query, .. } => fact(&props.facts, query),
        Piece::Term { words, entry, punctuation } => {
            let (this, explained) = (index(paragraph).zip(Some(*entry)), explained.clone());
            let is_open = *explained == this;
            let onclick = move |_| explained.set(this.filter(|_| !is_open));
            html! { <span class="unbroken"><button class="term" aria-expanded={is_open.to_string()} {onclick}>{words}</button>{punctuation}</span> }
        }
    };
    let paragraph = |paragraph: &Paragraph| {
        let entry = explained.filter(|&(at, _)| Some(at) == index(paragraph));
        html! { <>
            <p>{for paragraph.pieces.iter().map(|part| piece(paragraph, part))}</p>
            if let Some((_, entry)) = entry { <dl class="glossary inline">{definition(entry)}</dl> }
        </> }
    };
    let run = |run: &[Paragraph]| match run {
        [only] if !only.is_list_item => paragraph(only),
        _ => html! { <ul>{for run.iter().map(|item| html! { <li>{paragraph(item)}</li> })}</ul> },
    };
    props.paragraphs.chunk_by(|one, next| one.is_list_item && next.is_list_item).map(run).collect()
}

pub fn paragraph(paragraph: &Paragraph, facts: &Facts) -> Html {
    html! { <Prose paragraphs={vec![paragraph.clone()]} facts={facts.clone()} /> }
}
