//! The machines that lessons set against the reader.

use casement::internal::game::{Game, Limit, Player};
use casement::internal::strategy::{MachineFile, TransitionFile, reset, without_chance_moves};

use super::query;

const FIGURE_8: &str = include_str!("../../../../games/fig8.json");

/// `recipe` names one of the paper's machines or of those `attached` to the game, or gives rules.
/// `game` has its chance vertices.
pub(super) fn build(recipe: &str, game: &Game, attached: Vec<MachineFile>) -> Option<MachineFile> {
    let adversarial = game.adversarial();
    let figure_8 = || MachineFile::parse(FIGURE_8).ok()?.to_machine(&adversarial).ok();
    let machine = match recipe.to_lowercase().as_str() {
        "player 1" => return attached.into_iter().find(|file| file.owner() == Some(Player::One)),
        "player 2" => return attached.into_iter().find(|file| file.owner() == Some(Player::Two)),
        "figure 8" => figure_8()?,
        "figure 8 with chance" => without_chance_moves(&figure_8()?, game)?,
        "figure 9" => reset(&figure_8()?, &adversarial, game).ok()?,
        _ => return by_rules(recipe, game),
    };
    Some(MachineFile::of(&machine, game))
}

/// `PLAYER; STATE VERTEX NEXT [MOVE]; …`, where `*` is any state and the first NEXT is the initial
/// one. Where no rule applies, the machine keeps its state and takes the first edge.
fn by_rules(recipe: &str, game: &Game) -> Option<MachineFile> {
    let parts = query::parts(recipe, |c| c == ';');
    let (player, rules) = parts.split_first()?;
    Limit::MachineRules.check(rules.len()).ok()?;
    let player = super::scenario::player(player)?;
    let rules: Vec<Vec<_>> = rules
        .iter()
        .map(|rule| query::words(rule).into_iter().map(query::name).collect())
        .collect();
    let mut states: Vec<String> = Vec::new();
    for rule in &rules {
        let next =
            rule.get(2).filter(|_| rule.len() <= 4 && game.find(&rule[1]).is_some())?.as_ref();
        if !states.iter().any(|state| state == next) {
            states.push(next.into());
        }
    }
    Limit::EditedTransitions.check(states.len() * game.vertex_count()).ok()?;
    let pairs = states.iter().flat_map(|state| game.vertices().map(move |vertex| (state, vertex)));
    let transitions = pairs.map(|(state, vertex)| {
        let rule = rules
            .iter()
            .find(|rule| (rule[0] == "*" || rule[0] == *state) && rule[1] == game.name(vertex));
        let output = rule
            .and_then(|rule| rule.get(3).map(AsRef::as_ref))
            .unwrap_or(game.name(game.edges_from(vertex)[0].to));
        TransitionFile {
            state: state.clone(),
            vertex: game.name(vertex).into(),
            next: rule.map_or(state.as_str(), |rule| &rule[2]).into(),
            output: (game.owner(vertex) == Player::into(player)).then(|| output.into()),
            reset: false,
            ..TransitionFile::default()
        }
    });
    let (transitions, initial) = (transitions.collect(), states.first()?.clone());
    Some(MachineFile {
        player: MachineFile::number(player),
        initial,
        states,
        descriptions: Default::default(),
        transitions,
    })
}
