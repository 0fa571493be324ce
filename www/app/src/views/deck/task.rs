//! Picking a step's task, and what it is about.

use casement::internal::game::Sketch;
use yew::prelude::*;

use crate::lessons::{MOST_BUILT_STATES, StepEdit, TaskChoice, TaskKind};
use crate::model::deck::DeckMsg;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Choice, name};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub task: Option<Result<TaskChoice, String>>,
}

#[component]
pub fn TaskFields(Props { task }: &Props) -> Html {
    let (store, content) = (use_store(), use_slice(|model| model.documents.content().clone()));
    let labels =
        ["No task"].into_iter().chain(TaskKind::ALL.map(TaskKind::label)).map(String::from);
    let written = task
        .as_ref()
        .and_then(|task| task.as_ref().err())
        .map(|line| format!("As written: {line}"));
    let chosen = task
        .as_ref()
        .map_or(0, |task| task.as_ref().map_or(TaskKind::ALL.len(), |task| task.kind as usize) + 1);
    let onchoose = {
        let (store, content) = (store.clone(), content.clone());
        move |index: usize| match index.checked_sub(1).map(|index| TaskKind::ALL.get(index)) {
            Some(None) => {}
            kind => store
                .send(set(kind.flatten().map(|&kind| TaskChoice::first(kind, content.sketch())))),
        }
    };
    html! { <>
        <label class="writing">
            <span>{"Task"}</span>
            <Choice label="Task" options={labels.chain(written).collect::<Vec<_>>()} {chosen} {onchoose} />
        </label>
        if let Some(Ok(task)) = task { {particulars(&store, task, content.sketch(), !content.machines.is_empty())} }
    </> }
}

fn set(task: Option<TaskChoice>) -> DeckMsg {
    DeckMsg::Edit(StepEdit::Task(task))
}

fn particulars(store: &Store, task: &TaskChoice, sketch: &Sketch, has_machine: bool) -> Html {
    let each_vertex = || sketch.vertices.iter().map(|vertex| vec![vertex.name.clone()]).collect();
    match task.kind {
        TaskKind::Sure
        | TaskKind::AlmostSure
        | TaskKind::Positive
        | TaskKind::Lost
        | TaskKind::Regions => Html::default(),
        TaskKind::HerAttractor | TaskKind::HisAttractor => several(store, "Target", task, sketch),
        TaskKind::Values => several(store, "Vertices", task, sketch),
        TaskKind::LeastWindow => {
            html! { <p class="row">{one_of(store, "From", task, 0, each_vertex())}</p> }
        }
        TaskKind::LeastPayoff => {
            let edges = sketch
                .edges
                .iter()
                .map(|edge| [edge.from, edge.to].map(|end| sketch.name(end).into()).to_vec());
            html! {
                <p class="row">
                    {one_of(store, "Edge", task, 0, edges.collect())}
                    {one_of(store, "From", task, 2, each_vertex())}
                </p>
            }
        }
        TaskKind::HerMachine | TaskKind::HisMachine => {
            let options: Vec<_> =
                (1..=MOST_BUILT_STATES).map(|states| states.to_string()).collect();
            let (chosen, changed) = (task.states.saturating_sub(1), task.clone());
            let onchoose = store.with(move |index: usize| {
                set(Some(TaskChoice { states: index + 1, ..changed.clone() }))
            });
            html! {
                <p class="row">
                    {one_of(store, "From", task, 0, each_vertex())}
                    <span class="clause">{"States"}<Choice label="States" {options} {chosen} {onchoose} /></span>
                </p>
            }
        }
        TaskKind::Beat if has_machine => Html::default(),
        TaskKind::Beat => {
            html! { <p class="quiet deck-note">{"Make a machine of your own in the Play tab, and it is the one to beat."}</p> }
        }
    }
}

/// Each option stands for the task's vertices from index `at` on.
fn one_of(
    store: &Store,
    label: &'static str,
    task: &TaskChoice,
    at: usize,
    mut options: Vec<Vec<String>>,
) -> Html {
    let width = options.first().map_or(1, Vec::len);
    let Some(present) = task.vertices.get(at..at + width) else { return Html::default() };
    // One that the game has lost is still shown, so that choosing any other is a change.
    let chosen = options.iter().position(|option| option == present).unwrap_or(options.len());
    options.extend((chosen == options.len()).then(|| present.to_vec()));
    let (labels, task): (Vec<_>, _) =
        (options.iter().map(|option| option.join(" → ")).collect(), task.clone());
    let onchoose = store.with(move |index: usize| {
        let mut task = task.clone();
        task.vertices[at..at + width].clone_from_slice(&options[index]);
        set(Some(task))
    });
    html! { <span class="clause">{label}<Choice {label} options={labels} {chosen} {onchoose} /></span> }
}

fn several(store: &Store, label: &'static str, task: &TaskChoice, sketch: &Sketch) -> Html {
    let button = |vertex: &String| {
        let is_chosen = task.vertices.contains(vertex);
        let mut vertices = task.vertices.clone();
        vertices.retain(|other| other != vertex && sketch.find(other).is_some());
        vertices.extend((!is_chosen).then(|| vertex.clone()));
        let onclick = (!vertices.is_empty())
            .then(|| store.on(set(Some(TaskChoice { vertices, ..task.clone() }))));
        html! { <button class="square" aria-pressed={is_chosen.to_string()} {onclick}>{name(vertex)}</button> }
    };
    let mut names: Vec<_> = sketch.vertices.iter().map(|vertex| &vertex.name).collect();
    names.sort();
    html! { <div class="row deck-vertices" role="group" aria-label={label}><span>{label}</span>{for names.into_iter().map(button)}</div> }
}
