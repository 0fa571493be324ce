//! Choosing who plays each side.

use casement::internal::game::{Owner, Player, Question, player_label};
use casement::internal::play::{Role, Setup};
use casement::internal::strategy::{StateId, coins_suffice};
use yew::prelude::*;

use super::hook::use_playing;
use crate::model::command::Command;
use crate::model::play::{PLAYERS, PlayAction, PlayMsg, PlayState, construction_words};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Choice, Field, job_status, owner_icon};

#[component]
pub fn CastRows() -> Html {
    let (store, lent) = (use_store(), use_playing());
    let is_set =
        *use_slice(|model| model.mode.lesson_step().is_some_and(|step| step.machine.is_some()));
    let playing = lent.get();
    let Some(play) = playing.play() else { return Html::default() };
    let setup = playing.session.setup();
    let has_chance = play.game().vertices().any(|at| play.game().owner(at) == Owner::Chance);
    let flips =
        PLAYERS.into_iter().any(|player| matches!(setup.role(player), Role::Random | Role::Coins));
    let recast = store.with(PlayAction::Recast);
    let onseed = {
        let recast = recast.clone();
        move |text: String| {
            let seed = text
                .trim()
                .parse()
                .map_err(|_| format!("Write a whole number from 0 to {}.", u32::MAX))?;
            recast.emit(Setup { seed, ..setup });
            Ok(())
        }
    };
    html! {
        <div class="cast">
            for player in PLAYERS { {player_row(&store, &playing, player, play.question(), is_set)} }
            if PLAYERS.into_iter().any(|player| playing.is_sitting_out(player)) {
                <p class="play-note" role="status">
                    {"The solver’s moves are hidden with the answers, so you make them. "}
                    <button onclick={store.on(Command::Hide(false))}>{"Reveal the answers"}</button>
                </p>
            }
            if has_chance || flips {
                <div class="cast-row">
                    <span class="cast-name">{owner_icon(Owner::Chance)}{if has_chance { "Chance" } else { "Dice" }}</span>
                    if has_chance {
                        <Choice
                            label="Chance" options={vec!["dice".to_owned(), "you".into()]}
                            chosen={usize::from(setup.chance_is_you)}
                            onchoose={recast.reform(move |index| Setup { chance_is_you: index == 1, ..setup })}
                        />
                    }
                    if flips || !setup.chance_is_you {
                        <span class="seed">{"seed"}<Field label="Seed of the dice" value={setup.seed.to_string()} oninput={onseed} /></span>
                        <button title="Start again with the next seed" onclick={store.on(PlayMsg::Reroll)}>{"Reroll"}</button>
                    }
                </div>
            }
        </div>
    }
}

/// `is_set` is whether a lesson has supplied the machine.
fn player_row(
    store: &Store,
    playing: &PlayState,
    player: Player,
    question: &Question,
    is_set: bool,
) -> Html {
    let setup = playing.session.setup();
    let current = setup.role(player);
    let is_offered = |role: &Role| match role {
        _ if *role == current => true,
        Role::Coins => player == Player::Two && coins_suffice(question.objective),
        Role::Exploit => playing.own_file(player.opponent()).is_some(),
        _ => true,
    };
    let roles: Vec<_> = Role::ALL.into_iter().filter(is_offered).collect();
    let options: Vec<_> =
        roles.iter().map(|&role| label(role, player, question, is_set).to_owned()).collect();
    let chosen = roles.iter().position(|&role| role == current).unwrap_or_default();
    let edit = |player| PlayAction::Edit(Some((player, StateId::default())));
    let has_own = playing.own_file(player).is_some();
    let onchoose =
        store.with(move |index: usize| PlayAction::Recast(setup.with_role(player, roles[index])));

    let needed = match current {
        Role::Own => Some((player, has_own)),
        Role::Exploit => Some((player.opponent(), playing.own_file(player.opponent()).is_some())),
        _ => None,
    };
    let lacking = needed.filter(|&(whose, _)| !matches!(playing.own(whose), Some(Ok(_))));
    html! {
        <>
            <div class="cast-row">
                <span class="cast-name">{owner_icon(player.into())}{player_label(player)}</span>
                <Choice label={player_label(player)} {options} {chosen} {onchoose} />
            </div>
            {job_status(&playing.strategy_status(player))}
            if let Some((whose, exists)) = lacking {
                <p class="play-note" role="status">
                    if exists { {format!("Your machine for {} does not fit this game. ", player_label(whose))} }
                    else { {format!("You have no machine for {} yet. ", player_label(whose))} }
                    <button onclick={store.on(edit(whose))}>{if exists { "See why" } else { "Make one" }}</button>
                </p>
            }
        </>
    }
}

fn label(role: Role, player: Player, question: &Question, is_set: bool) -> &'static str {
    match (role, player) {
        (Role::You, _) => "you",
        (Role::Optimal, _) if !question.has_machine_for(player) => "optimal",
        (Role::Optimal, _) => "optimal machine",
        (Role::Construction, _) if !question.has_machine_for(player) => "optimal, in phases",
        (Role::Construction, _) => construction_words(question),
        (Role::Coins, _) if coins_suffice(question.objective) => "optimal coin flips",
        (Role::Coins, _) => "coin flips",
        (Role::Own, _) if is_set => "the step’s machine",
        (Role::Own, _) => "your machine",
        (Role::Exploit, _) if is_set => "best reply to the step’s machine",
        (Role::Exploit, _) => "best reply to your machine",
        (Role::Random, _) => "random",
    }
}
