//! A step's task: taking the reader's answer, and showing the solver's verdict.

use casement::internal::editor::Edit;
use casement::internal::format::number;
use casement::internal::game::{Game, Sentence, Sketch};
use yew::prelude::*;

use super::duel::duel;
use super::pictures::picture;
use super::prose::paragraph;
use super::tables::{machine_table, region_table};
use crate::lessons::LessonPlace;
use crate::lessons::{MachineTable, Task};
use crate::model::canvas::in_place::texts_of;
use crate::model::command::Command;
use crate::model::documents::Content;
use crate::model::jobs::JobStatus;
use crate::model::lesson::LessonMsg;
use crate::model::lesson::{Facts, TaskWork};
use crate::model::notice::as_sentence;
use crate::model::shown::SolverInput;
use crate::model::view::Tab;
use crate::views::dom::{has_focus, value_of};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Field, job_status, name, sentence};

/// With more vertices than this, they are marked on the canvas alone.
const MOST_BUTTONS: usize = 30;
const REFUSED_FIELD: &str = "[aria-invalid=true]";

#[component]
pub fn ExerciseView() -> Html {
    let slice = use_slice(|model| {
        let study = model.mode.study()?;
        Some(ExerciseProps {
            place: study.place.clone(),
            facts: study.facts.clone(),
            work: study.work.clone(),
            judging: study.judging.status(),
            revealed: study.is_revealed,
            input: model.game.input.clone(),
            content: model.documents.content().clone(),
        })
    });
    match (*slice).clone() {
        Some(props) => html! { <Exercise ..props /> },
        None => Html::default(),
    }
}

#[derive(Clone, PartialEq, Properties)]
struct ExerciseProps {
    place: LessonPlace,
    facts: Facts,
    work: TaskWork,
    judging: JobStatus,
    revealed: bool,
    input: Option<SolverInput>,
    content: Content,
}

#[component]
fn Exercise(props: &ExerciseProps) -> Html {
    let store = use_store();
    let &ExerciseProps { ref place, ref facts, ref work, ref judging, revealed, .. } = props;
    let ExerciseProps { input, content, .. } = props;
    let (verdict, hinted, game) =
        (work.verdict.clone(), work.is_hinted, input.as_ref().map(|input| input.game()));
    let feedback = use_node_ref();
    use_effect_with((verdict.clone(), revealed, hinted, facts.findings.is_some() && revealed), {
        let feedback = feedback.clone();
        move |(verdict, revealed, hinted, _)| {
            if let Some(feedback) = feedback
                .cast::<web_sys::Element>()
                .filter(|_| verdict.is_some() || *revealed || *hinted)
            {
                scroll_within_lesson(&feedback);
            }
        }
    });

    let Some(exercise) = &place.step().exercise else {
        return Html::default();
    };
    let task = &exercise.task;
    let field = |index, label| number_field(&store, &work.answer, index, label);
    let inputs = match task {
        Task::Beat => game.map(|game| duel(&store, work, game)).unwrap_or_default(),
        Task::Payoff { from, to, .. } => payoff_field(&store, content.sketch(), from, to),
        _ if revealed => Html::default(),
        Task::Mark(_) => game
            .map(|game| vertex_buttons(game, &work.answer, store.with(LessonMsg::Toggle)))
            .unwrap_or_default(),
        Task::Regions => {
            game.map(|game| region_table(&store, game, &work.answer)).unwrap_or_default()
        }
        &Task::Build { player, states, .. } => {
            let table =
                game.map(|game| MachineTable { game, player, states, fields: &work.answer });
            table.map(|table| machine_table(&store, table)).unwrap_or_default()
        }
        Task::LeastWindow(_) => html! { <div class="row">{field(0, "ℓ".into())}</div> },
        Task::Values(names) => {
            html! { <div class="row">{for names.iter().enumerate().map(|(index, vertex)| field(index, name(vertex)))}</div> }
        }
    };
    let can_check = *task != Task::Beat && (!revealed || matches!(task, Task::Payoff { .. }));
    let check = store.on(LessonMsg::Check);
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        if !has_focus(REFUSED_FIELD) {
            check.emit(());
        }
    };
    // A field that loses the keyboard drops its refused text, and the old number would be judged.
    let onmousedown = |event: MouseEvent| {
        if has_focus(REFUSED_FIELD) {
            event.prevent_default();
        }
    };
    let has_reasons = revealed
        && !matches!(task, Task::Beat | Task::Build { .. })
        && place.lesson.drill().is_some();
    html! {
        <div class="exercise" role="group" aria-label="Task">
            <div class="exercise-question">{paragraph(&exercise.question, facts)}</div>
            <form {onsubmit}>
                {inputs}
                <div class="row">
                    if can_check { <button class="primary" disabled={game.is_none()} {onmousedown}>{"Check"}</button> }
                    if !revealed {
                        if exercise.hint.is_some() { <button type="button" class="plain" onclick={store.on(LessonMsg::Hint)}>{"Hint"}</button> }
                        <button type="button" class="plain" onclick={store.on(LessonMsg::Reveal)}>{"Show the answer"}</button>
                    }
                </div>
            </form>
            <div class="feedback" ref={feedback} aria-live="polite">
                if let Some(hint) = exercise.hint.as_ref().filter(|_| hinted && !revealed) { <div class="quiet">{paragraph(hint, facts)}</div> }
                {job_status(judging)}
                if let Some(verdict) = verdict {
                    {verdict_view(verdict.right, &verdict.why)}
                    if let Some(input) = input.as_ref().filter(|_| !verdict.right) {
                        <div class="pictures">{for verdict.exhibits.iter().map(|exhibit| picture(exhibit, input, None))}</div>
                    }
                }
                if revealed { <div class="moral">{paragraph(&exercise.moral, facts)}</div> }
                if has_reasons { <p><button class="link" onclick={store.on(Command::ShowTab(Tab::Answer))}>{"See why, at any vertex"}</button></p> }
            </div>
        </div>
    }
}

/// `scrollIntoView` would also scroll a page that embeds this one.
fn scroll_within_lesson(element: &web_sys::Element) {
    const MARGIN: f64 = 8.0;
    let Ok(Some(body)) = element.closest(".lesson-body") else { return };
    let (inner, outer) = (element.get_bounding_client_rect(), body.get_bounding_client_rect());
    let distance =
        (inner.bottom() + MARGIN - outer.bottom()).min(inner.top() - MARGIN - outer.top());
    body.scroll_by_with_x_and_y(0.0, distance.max(0.0));
}

pub fn verdict_view(right: bool, why: &Sentence) -> Html {
    let (class, opening) = if right { ("right", "Right. ") } else { ("wrong", "Not yet. ") };
    html! { <p class={classes!("judgement", class)}><strong>{opening}</strong>{sentence(why)}</p> }
}

pub fn vertex_buttons(game: &Game, answer: &[String], ontoggle: Callback<String>) -> Html {
    if game.vertex_count() > MOST_BUTTONS {
        return html! { <p class="quiet">{"Pick them on the canvas."}</p> };
    }
    let mut names: Vec<_> = game.vertices().map(|vertex| game.name(vertex).to_owned()).collect();
    names.sort();
    let button = |vertex: String| {
        let label = name(&vertex);
        let is_marked = answer.contains(&vertex).to_string();
        html! { <button type="button" class="square" aria-pressed={is_marked} onclick={ontoggle.reform(move |_| vertex.clone())}>{label}</button> }
    };
    html! { <>
        <p class="quiet">{"Pick them on the canvas, or here."}</p>
        <div class="row vertex-buttons">{for names.into_iter().map(button)}</div>
    </> }
}

fn number_field(store: &Store, answer: &[String], index: usize, label: Html) -> Html {
    let value = answer.get(index).cloned().unwrap_or_default();
    let oninput = store.with(move |event: InputEvent| LessonMsg::Type(index, value_of(&event)));
    html! { <label>{label}{" = "}<input type="text" autocomplete="off" spellcheck="false" {value} {oninput} /></label> }
}

fn payoff_field(store: &Store, sketch: &Sketch, from: &str, to: &str) -> Html {
    let edge =
        sketch.find(from).zip(sketch.find(to)).and_then(|(from, to)| sketch.find_edge(from, to));
    let [value, _] = edge.map(|edge| texts_of(&sketch.edges[edge])).unwrap_or_default();
    let (sender, ends) = (store.clone(), (from.to_owned(), to.to_owned()));
    let oninput = move |text: String| {
        number::parse(text.trim()).map_err(as_sentence)?;
        let (from, to) = ends.clone();
        sender.send(Command::EditMerging(Edit::TypePayoff { from, to, text }, "lesson payoff"));
        Ok(())
    };
    html! {
        <div class="row">
            <span>{"Payoff of "}{name(from)}{" → "}{name(to)}</span>
            <Field label="The payoff to change" {value} {oninput} onleave={store.on(Command::EndStep)} />
        </div>
    }
}
