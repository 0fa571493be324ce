//! The menus that choose who plays each side, and the seed of the dice.

use casement::internal::game::{Owner, Player, Question, player_label};
use casement::internal::play::{Role, Setup};
use casement::internal::strategy::coins_suffice;
use yew::prelude::*;

use super::hook::use_play_state;
use crate::model::command::Command;
use crate::model::play::{
    EditorPlace, PLAYERS, PlayAction, PlayMsg, PlayState, construction_words,
};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Choice, Field, job_status, owner_icon};

#[component]
pub fn RoleMenus() -> Html {
    let store = use_store();
    let lent = use_play_state();
    let is_lessons_machine =
        *use_slice(|model| model.mode.lesson_step().is_some_and(|step| step.machine.is_some()));
    let playing = lent.get();
    let Some(play) = playing.play() else { return Html::default() };

    let game = play.game();
    let setup = playing.session.setup();
    let has_chance = game.vertices().any(|vertex| game.owner(vertex) == Owner::Chance);
    let has_random_player =
        PLAYERS.into_iter().any(|player| matches!(setup.role(player), Role::Random | Role::Coins));
    let has_hidden_strategy = PLAYERS.into_iter().any(|player| playing.is_strategy_hidden(player));
    html! {
        <div class="cast">
            for player in PLAYERS {
                {player_row(&store, &playing, player, play.question(), is_lessons_machine)}
            }
            if has_hidden_strategy {
                <p class="play-note" role="status">
                    {"The solver’s moves are hidden with the answers, so you make them. "}
                    <button onclick={store.on(Command::Hide(false))}>{"Reveal the answers"}</button>
                </p>
            }
            if has_chance || has_random_player {
                {chance_row(&store, setup, has_chance, has_random_player)}
            }
        </div>
    }
}

/// Who moves for chance, if the game has any, and the seed, if anyone uses the dice.
fn chance_row(store: &Store, setup: Setup, has_chance: bool, has_random_player: bool) -> Html {
    let recast = store.with(PlayAction::Recast);
    let choose_chance = recast.reform(move |index| Setup { chance_is_you: index == 1, ..setup });
    let type_seed = move |text: String| {
        let Ok(seed) = text.trim().parse() else {
            return Err(format!("Write a whole number from 0 to {}.", u32::MAX));
        };
        recast.emit(Setup { seed, ..setup });
        Ok(())
    };
    html! {
        <div class="cast-row">
            <span class="cast-name">
                {owner_icon(Owner::Chance)}{if has_chance { "Chance" } else { "Dice" }}
            </span>
            if has_chance {
                <Choice
                    label="Chance"
                    options={vec!["dice".to_owned(), "you".into()]}
                    chosen={usize::from(setup.chance_is_you)}
                    onchoose={choose_chance}
                />
            }
            if has_random_player || !setup.chance_is_you {
                <span class="seed">
                    {"seed"}
                    <Field
                        label="Seed of the dice"
                        value={setup.seed.to_string()}
                        oninput={type_seed}
                    />
                </span>
                <button title="Start again with the next seed" onclick={store.on(PlayMsg::Reroll)}>
                    {"Reroll"}
                </button>
            }
        </div>
    }
}

/// `is_lessons_machine` is whether a lesson's step has supplied the user's own machine.
fn player_row(
    store: &Store,
    playing: &PlayState,
    player: Player,
    question: &Question,
    is_lessons_machine: bool,
) -> Html {
    let setup = playing.session.setup();
    let current = setup.role(player);
    let is_offered = |role: &Role| match role {
        _ if *role == current => true,
        Role::Coins => player == Player::Two && coins_suffice(question.objective),
        Role::Exploit => playing.own_machines.file(player.opponent()).is_some(),
        Role::You | Role::Optimal | Role::Construction | Role::Own | Role::Random => true,
    };
    let roles: Vec<_> = Role::ALL.into_iter().filter(is_offered).collect();

    let label = |&role: &Role| role_label(role, player, question, is_lessons_machine).to_owned();
    let options: Vec<_> = roles.iter().map(label).collect();
    let chosen = roles.iter().position(|&role| role == current).unwrap_or_default();
    let onchoose =
        store.with(move |index: usize| PlayAction::Recast(setup.with_role(player, roles[index])));

    // Two of the roles need a machine of the user's own.
    let machine_owner = match current {
        Role::Own => Some(player),
        Role::Exploit => Some(player.opponent()),
        Role::You | Role::Optimal | Role::Construction | Role::Coins | Role::Random => None,
    };
    let lacking_owner = machine_owner.filter(|&owner| !playing.own_machines.fits(owner));
    html! {
        <>
            <div class="cast-row">
                <span class="cast-name">{owner_icon(player.into())}{player_label(player)}</span>
                <Choice label={player_label(player)} {options} {chosen} {onchoose} />
            </div>
            {job_status(&playing.strategy_status(player))}
            if let Some(owner) = lacking_owner {
                {lacking_machine_note(store, playing, owner)}
            }
        </>
    }
}

/// Says that the user's machine for `owner` is missing or does not fit, and leads to the editor.
fn lacking_machine_note(store: &Store, playing: &PlayState, owner: Player) -> Html {
    let exists = playing.own_machines.file(owner).is_some();
    let onclick = store.on(PlayAction::OpenEditor(EditorPlace::first_state_of(owner)));
    html! {
        <p class="play-note" role="status">
            if exists {
                {format!("Your machine for {} does not fit this game. ", player_label(owner))}
            } else {
                {format!("You have no machine for {} yet. ", player_label(owner))}
            }
            <button {onclick}>{if exists { "See why" } else { "Make one" }}</button>
        </p>
    }
}

fn role_label(
    role: Role,
    player: Player,
    question: &Question,
    is_lessons_machine: bool,
) -> &'static str {
    match role {
        Role::You => "you",
        Role::Optimal if !question.has_machine_for(player) => "optimal",
        Role::Optimal => "optimal machine",
        Role::Construction if !question.has_machine_for(player) => "optimal, in phases",
        Role::Construction => construction_words(question),
        Role::Coins if coins_suffice(question.objective) => "optimal coin flips",
        Role::Coins => "coin flips",
        Role::Own if is_lessons_machine => "the step’s machine",
        Role::Own => "your machine",
        Role::Exploit if is_lessons_machine => "best reply to the step’s machine",
        Role::Exploit => "best reply to your machine",
        Role::Random => "random",
    }
}
