//! What one's own machine guarantees. It is checked anew after every edit.

use casement::internal::game::number::counted;
use casement::internal::game::{Game, Player, Question, VertexId};
use casement::internal::play::Role;
use casement::internal::strategy::Check;
use yew::prelude::*;

use crate::model::play::{PlayMsg, PlayState};
use crate::views::store::Store;
use crate::views::widgets::{ShownItems, job_status, name, vertex_in_words};

pub const ROWS_AT_FIRST: usize = 200;

pub fn report(store: &Store, playing: &PlayState, game: &Game, shown: &ShownItems) -> Html {
    let Some(question) = playing.play().map(|play| play.question()) else { return Html::default() };
    let (check, weak) = (playing.check.done(), playing.weak_vertex());
    let play_against = |opponent| store.on(PlayMsg::TryMachine(opponent));
    html! {
        <section class="report" data-optimal={check.map(|check| check.is_optimal().to_string())}>
            <h2>{"What it guarantees"}</h2>
            <div class="report-verdict" aria-live="polite">
                if playing.is_hidden { <p class="quiet">{"The check is hidden with the answers."}</p> }
                if let Some(check) = check { {verdict(check, game, question, weak)} }
            </div>
            {job_status(&playing.check.status())}
            <div class="play-actions">
                <button disabled={playing.is_hidden} class={classes!(weak.map(|_| "primary"))} onclick={play_against(Role::Exploit)}>{"Play the best reply"}</button>
                <button onclick={play_against(Role::You)}>{"Play against it yourself"}</button>
            </div>
            if let Some(check) = check { {table(check, game, question, shown)} }
        </section>
    }
}

fn verdict(check: &Check, game: &Game, question: &Question, weak: Option<VertexId>) -> Html {
    let Some(weak) = weak else {
        let by_luck =
            check.vertices.iter().position(|vertex| vertex.sure && !vertex.sure_with_machine);
        return html! {
            <p class="play-note good">
                <strong>{"Optimal."}</strong>{" It guarantees the value from every vertex."}
                if let Some(index) = by_luck.filter(|_| check.player == Player::One) {
                    {" But from "}{name(game.name(VertexId::new(index)))}{" it wins only almost surely, where she could win surely."}
                }
            </p>
        };
    };
    let (at, count) = (
        &check.vertices[weak.index()],
        check.vertices.iter().filter(|at| at.value != at.guaranteed).count(),
    );
    let (gets, could) = match check.player {
        Player::One if question.is_expected() => {
            (", the best reply holds her expected payoff to ", ", where she could have ")
        }
        Player::Two if question.is_expected() => {
            (", Player 1 can expect ", ", where he could hold her to ")
        }
        Player::One => (", the best reply holds her to probability ", ", where she could have "),
        Player::Two => {
            (", Player 1 can beat it with probability ", ", where he could hold her to ")
        }
    };
    html! {
        <p class="play-note warning">
            <strong>{format!("It falls short at {}.", counted(count, "vertex", "vertices"))}</strong>
            {" From "}{vertex_in_words(game, weak)}{gets}<strong>{question.brief(&at.guaranteed)}</strong>{could}<strong>{question.brief(&at.value)}</strong>{"."}
        </p>
    }
}

fn table(check: &Check, game: &Game, question: &Question, shown: &ShownItems) -> Html {
    let mut rows: Vec<_> = game.vertices().zip(&check.vertices).collect();
    rows.sort_by_key(|(_, at)| at.value == at.guaranteed);
    html! {
        <details>
            <summary>{"Player 1’s "}{if question.is_expected() { "expected payoff" } else { "chance" }}{" from each vertex"}</summary>
            <table>
                <thead><tr><th>{"From"}</th><th>{"value"}</th><th>{"with this machine"}</th></tr></thead>
                <tbody>
                    for (vertex, at) in rows.iter().take(shown.count()) {
                        <tr>
                            <th scope="row">{vertex_in_words(game, *vertex)}</th>
                            <td title={at.value.to_string()}>{question.brief(&at.value)}</td>
                            <td title={at.guaranteed.to_string()}>
                                {question.brief(&at.guaranteed)}if at.value != at.guaranteed { <strong class="short">{" falls short"}</strong> }
                            </td>
                        </tr>
                    }
                </tbody>
            </table>
            {shown.offer_more(rows.len(), "more vertex", "more vertices")}
        </details>
    }
}
