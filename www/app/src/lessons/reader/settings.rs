//! Parses the values of those settings that have no type of their own in `syntax`.

use casement::internal::format::diagnostic::{closest, excerpt};
use casement::internal::format::examples;
use casement::internal::game::{Limit, Objective};
use casement::internal::play::{Role, Setup};
use casement::internal::solve::trace::{Routine, routines};

use super::keys::StepKey;
use super::outline::{Outline, Section, SectionKind};
use crate::lessons::families::Family;
use crate::lessons::step::{ClaimedFact, StepGame};
use crate::lessons::syntax::words::split_words;
use crate::lessons::syntax::{ReadError, WrittenFact};

/// What a `game:` line names.
pub struct CandidateGame<'a> {
    pub game: StepGame,
    /// The section that holds the game, unless it is bundled or a family.
    pub section: Option<&'a Section>,
}

/// Looks for a game in the text's own sections, then among the families, and then among the bundled
/// games.
pub fn find_game<'a>(name: &str, outline: &'a Outline) -> Result<CandidateGame<'a>, ReadError> {
    if let Some(section) = outline.of_kind(SectionKind::Game).find(|section| section.name == name) {
        let text = section.body();
        if let Err(limit) = Limit::DeckGameBytes.check(text.len()) {
            return Err(ReadError::past_limit("this game", limit, "use a smaller one"));
        }
        return Ok(CandidateGame { game: StepGame::Text(text), section: Some(section) });
    }

    let game = match name.to_lowercase().as_str() {
        "figure 4" => StepGame::Family(Family::HerMemory),
        "figure 5" => StepGame::Family(Family::HisMemory),
        _ => StepGame::Text(examples::find(name).ok_or_else(|| no_game(name, outline))?.into()),
    };
    Ok(CandidateGame { game, section: None })
}

fn no_game(name: &str, outline: &Outline) -> ReadError {
    let own_names = outline.of_kind(SectionKind::Game).map(|section| section.name.as_str());
    let fix = match closest(name, own_names) {
        Some(meant) => format!("write `{meant}`"),
        None => format!("add it under `--- game {}`", excerpt(name)),
    };
    ReadError::new(format!("there is no game called `{}`", excerpt(name)), fix)
}

/// Reads a setting whose only allowed value is `word`, such as `answers: hidden`. Such a setting is
/// on whenever it is given.
pub(super) fn parse_switch(key: StepKey, value: &str, word: &str) -> Result<bool, ReadError> {
    if value.eq_ignore_ascii_case(word) {
        return Ok(true);
    }
    let expected = format!("a value of `{}:`", key.keyword());
    Err(ReadError::is_not(value, &expected, format!("write `{word}`, or remove the line")))
}

/// Reads the value of `algorithm:`.
pub(super) fn parse_routine(value: &str) -> Result<Routine, ReadError> {
    let is_named = |routine: &Routine| match routine.algorithm() {
        Some(number) => value.parse() == Ok(number),
        None => *routine == Routine::Values && value.eq_ignore_ascii_case("values"),
    };
    let found = routines(Objective::Fixed).iter().copied().find(is_named);
    let fix = "write a number from 1 to 5, or `values`";
    found.ok_or_else(|| ReadError::is_not(value, "an algorithm", fix))
}

/// Reads the value of `play:`.
pub(super) fn parse_setup(value: &str) -> Result<Setup, ReadError> {
    let lower_case = value.to_lowercase();
    let mut words = split_words(&lower_case);
    // A third word has the reader move for chance.
    let chance_is_you = words.len() == 3 && words.pop_if(|last| *last == "you").is_some();

    let roles: Vec<_> = words.into_iter().map(Role::from_keyword).collect();
    match roles[..] {
        [Some(player1), Some(player2)] => {
            Ok(Setup { player1, player2, chance_is_you, ..Setup::default() })
        }
        _ => Err(ReadError::is_not(value, "a pair of players", "write one such as `you optimal`")),
    }
}

/// Reads the value of `claim:`.
pub(super) fn parse_claim(value: &str) -> Result<ClaimedFact, ReadError> {
    let WrittenFact { fact, claim } = WrittenFact::parse(value);
    match claim {
        Some(claim) => Ok(ClaimedFact { fact, claim }),
        None => Err(ReadError::is_not(value, "a claim", "write `FACT = CLAIM`")),
    }
}
