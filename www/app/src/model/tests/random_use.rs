//! Two tabs on one store, used at random. `recovering.rs` adds mistakes that replace saved work.

use std::collections::{BTreeMap, BTreeSet};

use casement::internal::editor::Edit;
use casement::internal::format;
use casement::internal::format::saved::SavedGame;
use casement::internal::game::{Number, Player};
use casement::internal::play::Role;
use casement::internal::solve::{profile::profile, solve};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::browser::{BrowserTab, game, link_to};
use super::hiding::assert_nothing_is_given_away;
use crate::lessons;
use crate::lessons::LessonPlace;
use crate::model::Msg;
use crate::model::command::{Command, PresenterAction};
use crate::model::documents::Origin;
use crate::model::exchange::{ExchangeMsg, ExportFormat, PastePlace};
use crate::model::lesson::LessonMsg;
use crate::model::play::{MachineEdit, PlayAction, PlayMsg};
use crate::model::shelf::ShelfMsg;
use crate::model::shown::SolverInput;
use crate::model::storage::ShelfChange;
use crate::model::view::{Dialog, Selection, Tab};
use crate::model::work::WorkKind;

const GAMES: &str = "casement.game.";
const BIN: &str = "casement.bin.";

/// What a turn is allowed to do beyond the usual.
#[derive(Default)]
struct Permissions {
    /// The key of the entry that was renamed or deleted by name.
    may_change: Option<String>,
    /// Whether hidden answers may be revealed.
    may_reveal: bool,
}

struct User {
    rng: Pcg32,
    games_made: u32,
}

impl User {
    fn one_of<T: Clone>(&mut self, choices: &[T]) -> Option<T> {
        choices.choose(&mut self.rng).cloned()
    }

    /// A game that shares no vertex name with any made before.
    fn fresh_game(&mut self) -> String {
        self.games_made += 1;
        let name = format!("G{}x", self.games_made);
        format!(
            "{}random: {name}3\n{name}1 -> {name}3\n{name}3 -> {name}3 -1\n{name}3 -> {name}2\n",
            game(&name)
        )
    }

    fn edit(&mut self, tab: &mut BrowserTab) {
        tab.send(Command::SetEditing(true));
        let sketch = tab.model.game.sketch();
        let edge = self
            .one_of(&sketch.edges)
            .map(|edge| (sketch.name(edge.from).to_owned(), sketch.name(edge.to).to_owned()));
        match (self.rng.random_range(0..8), edge) {
            (0..=2, Some((from, to))) => {
                tab.send(Command::Edit(Edit::SetPayoff {
                    from,
                    to,
                    payoff: Number::from(self.rng.random_range(-2..3)),
                }));
            }
            (3, Some((from, _))) => tab.send(Command::Select(Selection::vertex(&from))),
            (4, _) => tab.send(Command::Type(format!("{}# note\n", tab.text()))),
            (5, _) => tab.send(PlayMsg::EditMachine(Player::One, MachineEdit::Fit)),
            (6, _) => tab.send(Command::Edit(Edit::SetAdversarial(self.rng.random_bool(0.3)))),
            _ => tab.send(Command::Edit(Edit::SetWindow(self.rng.random_range(1..5)))),
        }
    }

    fn bring_another_game(&mut self, tab: &mut BrowserTab) {
        let text = self.fresh_game();
        match self.rng.random_range(0..7) {
            0 => tab.paste(&text, PastePlace::Text { over_all: true }),
            1 => tab.paste(&text, PastePlace::Page),
            2 => tab.drop_file("some.game", &text),
            3 => tab.drop_file("some.dot", "digraph { a -> b [weight=-1]; b -> a [weight=1] }"),
            4 => tab.send(ExchangeMsg::OpenImported),
            5 => tab.send(Command::OpenExample("fig6")),
            _ => {
                tab.send(Command::New);
                tab.send(Command::Type(text));
            }
        }
    }

    fn use_shelf(&mut self, tab: &mut BrowserTab, permissions: &mut Permissions) {
        let keys = |prefix| tab.disk.borrow().games(prefix).into_keys().collect::<Vec<_>>();
        let saved = keys(GAMES);
        let binned = keys(BIN);
        let Some(key) = self.one_of(&saved) else { return };
        tab.send(Command::ShowDialog(Some(Dialog::MyGames)));
        let change = match (self.rng.random_range(0..9), self.one_of(&binned)) {
            (0, _) => ShelfChange::Delete(key.clone()),
            (1, _) => ShelfChange::Rename {
                key: key.clone(),
                title: format!("Renamed {}", self.rng.random::<u16>()),
            },
            (2, _) => ShelfChange::Duplicate { key: key.clone(), title: "A copy".into() },
            (3, Some(binned)) => ShelfChange::BringBack(binned),
            (4, _) => return tab.send(ShelfMsg::BackUp),
            (5, _) if !tab.downloads.is_empty() => {
                ShelfChange::RestoreBackup { text: tab.downloads.remove(0).1 }
            }
            _ => return tab.send(ShelfMsg::Open(key, None)),
        };
        permissions.may_change =
            matches!(change, ShelfChange::Delete(_) | ShelfChange::Rename { .. }).then_some(key);
        tab.send(ShelfMsg::Change(change));
    }

    fn study(&mut self, tab: &mut BrowserTab) {
        let place = LessonPlace::new(
            &lessons::all()[self.rng.random_range(0..2)],
            self.rng.random_range(1..4),
        )
        .unwrap();
        let all: [Msg; 8] = [
            Command::Presenter(PresenterAction::Forward).into(),
            Command::Presenter(PresenterAction::Back).into(),
            Command::open_lesson(place.clone()).into(),
            LessonMsg::Forward.into(),
            LessonMsg::Check.into(),
            LessonMsg::KeepGame.into(),
            LessonMsg::Leave.into(),
            Command::Present(self.rng.random_bool(0.5)).into(),
        ];
        if tab.model.mode.study().is_some() {
            tab.send(self.one_of(&all).unwrap());
        } else {
            tab.send(Command::open_lesson(place));
        }
    }

    fn look_around(&mut self, tab: &mut BrowserTab) {
        let shown = self
            .one_of(&[Tab::Answer, Tab::Play, Tab::Play, Tab::Algorithm, Tab::Certificate])
            .unwrap();
        let setup = tab.model.parts.play.session.setup().with_role(Player::Two, Role::Optimal);
        let export =
            ExchangeMsg::Export(self.one_of(&[None, None, Some(ExportFormat::Json)]).unwrap());
        let shown = Msg::from(Command::ShowTab(shown));
        tab.send(
            self.one_of(&[
                shown.clone(),
                shown,
                PlayAction::Step.into(),
                PlayAction::Recast(setup).into(),
                export.into(),
            ])
            .unwrap(),
        );
    }

    fn take_turn(&mut self, tab: &mut BrowserTab) -> Permissions {
        let mut permissions = Permissions::default();
        match self.rng.random_range(0..32) {
            0..=5 => self.edit(tab),
            6..=8 => tab.send(Command::Undo),
            9 => tab.send(Command::Redo),
            10..=12 => self.bring_another_game(tab),
            13..=15 => self.use_shelf(tab, &mut permissions),
            16 => self.study(tab),
            17..=19 => self.look_around(tab),
            20 => tab.go(self.one_of(&[-2, -1, -1, 1]).unwrap()),
            21 => reload_unless_work_is_unsaved(tab),
            22 => {
                permissions.may_reveal = self.rng.random_bool(0.4);
                tab.send(Command::Hide(!permissions.may_reveal));
            }
            23 => {
                let used = tab.disk.borrow().used();
                tab.disk.borrow_mut().capacity =
                    self.one_of(&[None, None, Some(used), Some(used + 300)]).unwrap();
            }
            24 => tab.send(Msg::StorageChanged),
            25 => {
                // A link that is followed afresh says for itself whether it hides.
                permissions.may_reveal = true;
                tab.follow_link(&link_to(&self.fresh_game()));
            }
            26..=28 => {
                if let Some(timer) = self.one_of(&tab.timers) {
                    tab.fire(timer);
                }
            }
            _ if tab.jobs.is_empty() => tab.pause(),
            // The newest is the likeliest to be wanted still, and the others come late.
            _ if self.rng.random_bool(0.6) => tab.finish_job(tab.jobs.len() - 1),
            _ => tab.finish_job(self.rng.random_range(0..tab.jobs.len())),
        }
        permissions
    }
}

/// The page asks before it unloads with work that could not be saved, and this user stays.
fn reload_unless_work_is_unsaved(tab: &mut BrowserTab) {
    tab.send(Msg::Leaving);
    tab.pause();
    if !tab.model.documents.unsaved().is_empty() {
        return;
    }

    let before = tab.model.documents.content().clone();
    let stored = tab.disk.borrow().games(GAMES);
    let is_current =
        tab.model.documents.key(WorkKind::Game).is_none_or(|key| {
            stored.get(key).is_some_and(|saved| before.to_work().is_saved_as(saved))
        });
    tab.reload();
    assert!(
        !is_current || *tab.model.documents.content() == before,
        "a reload shows the same game"
    );
}

/// The names of a game's vertices. They identify the game, since no edit here changes them.
fn identity(text: &str) -> BTreeSet<String> {
    let vertices = format::game::parse(text).sketch.vertices;
    vertices.into_iter().map(|vertex| vertex.name).collect()
}

/// The keys of the entries that the tab may write to: that of the open game, and those of refused
/// work, which is saved as soon as there is room.
fn writable_keys(tab: &BrowserTab) -> Vec<String> {
    let mut keys = Vec::from_iter(tab.model.documents.key(WorkKind::Game).map(String::from));
    let unsaved = tab.model.documents.unsaved();
    for (key, saved) in tab.disk.borrow().games(GAMES) {
        if unsaved.iter().any(|game| identity(&game.work.text) == identity(&saved.text)) {
            keys.push(key);
        }
    }
    keys
}

fn assert_saved_games_are_safe(
    before: &BTreeMap<String, SavedGame>,
    open: &[String],
    permissions: &Permissions,
    tab: &BrowserTab,
) {
    let after = tab.disk.borrow().games(GAMES);
    let bin = tab.disk.borrow().games(BIN);
    for (key, old) in before {
        let was_named = permissions.may_change.as_ref() == Some(key);
        match after.get(key) {
            Some(new) if new.has_content_of(old) => {}
            Some(new) => {
                assert!(was_named || open.contains(key), "{key} changed, and was not open");
                let names = [old, new].map(|game| identity(&game.text));
                assert!(
                    names[0] == names[1] || names.iter().any(BTreeSet::is_empty),
                    "{key} became another game"
                );
            }
            None => {
                let is_binned =
                    bin.values().any(|binned| open.contains(key) || binned.has_content_of(old));
                assert!(was_named && is_binned, "{key} is lost");
            }
        }
    }
}

fn assert_answers_are_current(tab: &BrowserTab) {
    let context = &tab.model.context();
    let answers = &tab.model.parts.answer;
    let input = SolverInput::of(context.game.document());
    if let Some(shown) = context.analysis.shown() {
        let input = input.as_ref().expect("only a whole game has an answer");
        assert_eq!(
            shown.vertices(),
            solve(input.game(), input.question()).unwrap().into_vertices()
        );
    }
    if let Some((found, chart)) = answers.chart.done().zip(answers.wanted_chart.as_ref()) {
        let input = input.as_ref().unwrap();
        let vertex = context.focus().unwrap();
        assert_eq!(
            found.values,
            profile(input.game(), input.question(), vertex, chart.windows(), &mut |_| {})
                .unwrap()
                .values
        );
    }
    if let Some(play) = tab.model.parts.play.play() {
        assert!(input.is_some_and(
            |input| **play.game() == *input.game() && play.question() == input.question()
        ));
    }
}

/// Once the frame is painted, the user's own game is in storage, or the page says that it is not.
fn assert_work_is_kept(tab: &BrowserTab, was_edited: bool) {
    let context = &tab.model.context();
    let work = context.documents.content().to_work();
    let is_stored = tab.disk.borrow().games(GAMES).values().any(|saved| work.is_saved_as(saved));
    let is_reported = context.documents.unsaved().iter().any(|game| game.is_open);
    assert!(is_stored || is_reported || !was_edited || *context.documents.origin() != Origin::Own);
}

#[test]
fn nothing_is_lost_stale_or_given_away() {
    let mut conflicts = 0;
    let mut refusals = 0;
    let mut hidden_turns = 0;
    for seed in 0..24 {
        let mut user = User { rng: Pcg32::seed_from_u64(seed), games_made: 0 };
        let mut first = BrowserTab::playground();
        first.make(&user.fresh_game());
        let second = first.another();
        let mut tabs = [first, second];
        for _ in 0..150 {
            let tab = &mut tabs[usize::from(user.rng.random_bool(0.3))];
            let before = tab.disk.borrow().games(GAMES);
            let was_hidden = tab.model.view.hidden && tab.model.mode.lesson_step().is_none();
            let mut open = writable_keys(tab);
            let content = tab.model.documents.content().clone();
            let openings = tab.model.documents.opening_count();

            let permissions = user.take_turn(tab);

            let context = &tab.model.context();
            open.extend(context.documents.key(WorkKind::Game).map(String::from));
            assert_saved_games_are_safe(&before, &open, &permissions, tab);
            assert_answers_are_current(tab);
            assert!(
                context.view.hidden
                    || !was_hidden
                    || permissions.may_reveal
                    || context.mode.lesson_step().is_some(),
                "seed {seed}"
            );
            if context.view.hidden {
                assert_nothing_is_given_away(&tab.model);
            }
            hidden_turns += usize::from(context.view.hidden);
            refusals += context.documents.unsaved().len();
            conflicts += usize::from(tab.notice().contains("another tab"));
            let was_edited = context.documents.opening_count() == openings
                && *context.documents.content() != content
                && tab.model.can_undo();
            if user.rng.random_bool(0.5) {
                tab.pause();
                assert_work_is_kept(tab, was_edited);
            }
        }
    }
    assert!(
        conflicts > 0 && refusals > 0 && hidden_turns > 100,
        "the runs meet what they are meant to"
    );
}
