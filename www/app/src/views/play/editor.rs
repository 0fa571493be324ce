//! The editor in which the user writes a machine, and sees at once what it guarantees.

use casement::internal::game::{Player, player_label};
use casement::internal::strategy::MachineError;
use yew::prelude::*;

use super::editor_files::MachineFileButtons;
use super::editor_form::{moves_table, state_buttons};
use super::hook::use_play_state;
use super::report::{ROWS_AT_FIRST, report};
use crate::model::play::machines::is_editable;
use crate::model::play::{EditorPlace, MachineEdit, PLAYERS, PlayAction, PlayMsg};
use crate::views::dom::focus;
use crate::views::store::{Store, use_store};
use crate::views::widgets::{Choice, use_shown_items};

#[component]
pub fn MachineEditor() -> Html {
    use_effect_with((), |()| focus(".editor-head button"));
    let store = use_store();
    let lent = use_play_state();
    let rows = use_shown_items(ROWS_AT_FIRST);
    let playing = lent.get();
    let Some(play) = playing.play() else { return Html::default() };
    let Some(EditorPlace { player, .. }) = playing.session.editing else { return Html::default() };

    let game = play.game();
    let own = &playing.own_machines;
    let edited = playing.edited_machine();
    let can_fix = own.file(player).is_some_and(|file| is_editable(game, file.states.len()));
    let heading = match own.file(player) {
        Some(_) => "Your machine",
        None => "Change this machine to make it yours",
    };
    html! {
        <div class="editor">
            {editor_head(&store, player)}
            if edited.is_some() || own.fits(player) {
                {report(&store, &playing, play, &rows)}
            }
            if let Some(edited) = &edited {
                <section>
                    <h2>{heading}</h2>
                    {state_buttons(&store, &edited.machine, game, edited.open_state)}
                    {moves_table(&store, &edited.machine, game, edited.open_state)}
                </section>
            } else if let Some(error) = own.error(player) {
                {misfit_note(&store, player, error, can_fix)}
            } else {
                <p class="quiet">
                    {"This is too large to edit as a table. A machine written as JSON can still be \
                      opened, checked and played."}
                </p>
            }
            <MachineFileButtons
                {player}
                has_own={own.file(player).is_some()}
                can_copy={playing.machine_to_copy().is_some()}
            />
        </div>
    }
}

/// The way back to the play, and the choice of whose machine to edit.
fn editor_head(store: &Store, player: Player) -> Html {
    let close = store.on::<()>(PlayAction::CloseEditor);
    let onclick = move |_| {
        focus("[role=tab][aria-selected=true]");
        close.emit(());
    };
    let options = PLAYERS.map(|player| format!("{}’s machine", player_label(player))).to_vec();
    let onchoose = store
        .with(|index: usize| PlayAction::OpenEditor(EditorPlace::first_state_of(PLAYERS[index])));
    html! {
        <div class="editor-head">
            <button {onclick}>{"Back to the play"}</button>
            <Choice label="Whose machine" {options} chosen={player as usize} {onchoose} />
        </div>
    }
}

/// Lists the ways in which the player's machine does not fit the game.
fn misfit_note(store: &Store, player: Player, error: &MachineError, can_fix: bool) -> Html {
    html! {
        <section class="play-note warning" role="alert">
            <p>{"This machine does not fit the game."}</p>
            <ul>
                for fault in &error.faults {
                    <li>{fault.clone()}</li>
                }
            </ul>
            if error.more {
                <p>{"There are more faults than these."}</p>
            }
            if can_fix {
                <button onclick={store.on(PlayMsg::EditMachine(player, MachineEdit::Fit))}>
                    {"Fix it, keeping what fits"}
                </button>
            }
        </section>
    }
}
