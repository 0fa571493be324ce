//! The search for a winning play, against trying every duel.

use casement::internal::format::game;
use casement::internal::game::{Game, Question, VertexId};
use casement::internal::strategy::MachineFile;
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};

use super::{Duel, NoWinningPlay, WinningPlay};
use crate::lessons::{Lesson, LessonSource};

struct Case {
    game: Game,
    question: Question,
    machine: MachineFile,
}

const START: VertexId = VertexId::new(0);

impl Case {
    fn new(text: &str, machine: &str) -> Self {
        let deck = format!("--- game g\n{text}\n--- step S\ngame: g\nmachine: {machine}\n");
        let lesson = Lesson::read(&deck, LessonSource::Deck).unwrap();
        let sketch = game::read(text).unwrap();
        let machine = lesson.steps[0].machine_file().unwrap();
        Self { game: sketch.to_game().unwrap(), question: sketch.question, machine }
    }

    fn find(&self) -> Result<WinningPlay, NoWinningPlay> {
        WinningPlay::find(&self.game, &self.question, &self.machine, START)
    }

    fn duel(&self, choices: &[String]) -> Duel {
        Duel::new(&self.game, &self.question, &self.machine, START, choices).unwrap()
    }

    fn can_be_won_after(&self, choices: &[String]) -> bool {
        let duel = self.duel(choices);
        let wins_by = |to: VertexId| {
            self.can_be_won_after(&[choices, &[self.game.name(to).to_owned()]].concat())
        };
        duel.verdict.as_ref().is_some_and(|verdict| verdict.right)
            || duel.options().into_iter().any(wins_by)
    }
}

fn random_case(rng: &mut SmallRng) -> Case {
    let objective = ["fixed", "direct"][rng.random_range(0..2)];
    let mut text = format!("objective: {objective}\nwindow: {}\n", rng.random_range(1..4));
    for vertex in 0..4 {
        text +=
            &format!("{}: v{vertex}\n", ["player1", "player2", "random"][rng.random_range(0..3)]);
    }
    for from in 0..4 {
        let first = rng.random_range(0..4);
        for to in first..first + rng.random_range(1..3) {
            text += &format!("v{from} -> v{} {}\n", to % 4, rng.random_range(-2..3));
        }
    }
    let player = rng.random_range(1..3);
    Case::new(&text, &format!("{player}; * v0 A; A v{} B", rng.random_range(1..4)))
}

#[test]
fn a_winning_play_is_found_exactly_when_some_duel_is_won() {
    let mut rng = SmallRng::seed_from_u64(1);
    let mut won = 0;
    for _ in 0..400 {
        let case = random_case(&mut rng);
        match case.find() {
            Ok(play) => {
                let duel = case.duel(&play.choices);
                assert_eq!((duel.path(), duel.verdict), (play.vertices, Some(play.verdict)));
                won += 1;
            }
            Err(NoWinningPlay::Impossible(_)) => assert!(!case.can_be_won_after(&[])),
            Err(NoWinningPlay::Unknown(cause)) => panic!("{cause}"),
        }
    }
    assert!((100..300).contains(&won), "{won}");
}

#[test]
fn a_winning_play_is_told_with_its_loop() {
    let text = "window: 1\nplayer2: a b\nplayer1: c\na -> a 0\na -> b 0\nb -> c -1\nc -> b 1\n";
    let told = |text: &str| {
        let case = Case::new(text, "1; * c A b");
        case.find().unwrap().in_words(&case.game).to_string()
    };
    assert_eq!(told(text), "a → b, and then b → c → b for ever");
    assert_eq!(told(&format!("objective: direct\n{text}")), "a → b → c");
}

#[test]
fn a_loop_that_needs_luck_is_named_as_the_obstacle() {
    let case =
        Case::new("window: 1\nrandom: r\nplayer1: a\nr -> r -1\nr -> a\na -> a\n", "1; * a A");
    let cause = "no play beats the machine: each loop that Player 2 wins needs luck at a diamond \
                 on every lap";
    assert_eq!(case.find(), Err(NoWinningPlay::Impossible(cause.into())));
}

#[test]
fn a_limit_is_never_taken_for_a_proof() {
    let long = Case::new("window: 1000\nplayer1: a\na -> a -1\n", "1; * a A");
    assert!(long.find().unwrap_err().cause().starts_with("no play of up to 200 steps beats"));

    let mut wide = "window: 150\nplayer2: a b c\n".to_owned();
    for (index, (from, to)) in "aaabbbccc".chars().zip("abc".chars().cycle()).enumerate() {
        wide += &format!("{from} -> {to} -{}\n", 7_u32.pow(index as u32));
    }
    assert!(matches!(Case::new(&wide, "1; * a A").find(), Err(NoWinningPlay::Unknown(_))));
}
