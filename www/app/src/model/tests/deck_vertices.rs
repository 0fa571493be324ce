//! A deck's step follows the vertices of its game, or shows an error where it cannot.

use casement::internal::editor::Edit;
use casement::internal::format::link;

use super::browser::BrowserTab;
use crate::lessons::{self, Lesson, LessonSource, StepGame};
use crate::model::command::Command;
use crate::model::deck::DeckMsg;
use crate::model::documents::DeckSheet;

const GAME: &str = "--- game g
player1: a c
player2: X
a -> a 0
a -> X -3
a -> c 0
X -> c 1
X -> a 1
c -> a 2
";

/// `X` stands for the vertex as an argument, and `$X$` for its markup. Every `b` must stay.
const STEP: &str = r"--- step About b
game: g
show: attractor 1 X, without c
draw: window a X c
draw-after: label b set X,  reaching set X a
draw-aside: reason X
aside: More on b
machine: 2; * X b c; b a b; * c b X
claim: move 2 X = c
task: least-payoff a X from X
hint: Look at $X$, not at b.
# draw: reason b

Plain b, {a, b}, **b** and \{value b\} stay. $X$ has {value X = 1} and {sums a X c}.
- {sure = a, X and c} and {least-payoff a X X, staying trap 1 X}
> $X$ again

? From $X$?
! So {wins X}.
";

const OTHER_STEP: &str = "--- step Other\ngame: g\nshow: set b\n\n$b$ has {value b}.\n";

fn naming(template: &str, name: &str, argument: &str) -> String {
    template.replace("$X$", &format!("${name}$")).replace('X', argument)
}

/// The editor with `text` as its deck, and the first step on the canvas.
fn editing(text: &str) -> BrowserTab {
    let mut tab = BrowserTab::playground();
    tab.send(DeckMsg::New);
    tab.send(DeckMsg::Type(text.into()));
    tab.send(Command::ShowDeckStep(1));
    tab
}

/// A deck on `GAME` with these steps, in which the vertex is called `b`.
fn deck_with(steps: &str) -> String {
    naming(&format!("{GAME}\n{steps}"), "b", "b")
}

fn sheet(tab: &BrowserTab) -> &DeckSheet {
    tab.model.documents.deck().unwrap()
}

fn causes(tab: &BrowserTab) -> Vec<&str> {
    sheet(tab).rows[0].faults.iter().map(|fault| fault.cause.as_str()).collect()
}

fn rename(tab: &mut BrowserTab, from: &str, to: &str) {
    tab.send(Command::Edit(Edit::Rename { from: from.into(), to: to.into() }));
}

fn delete(tab: &mut BrowserTab, vertex: &str) {
    tab.send(Command::Edit(Edit::Delete { vertices: vec![vertex.into()], edges: Vec::new() }));
}

/// Replaces a name in the Text tab, one place at a time.
fn retype(tab: &mut BrowserTab, from: &str, to: &str) {
    while tab.text().contains(from) {
        let text = tab.text().replacen(from, to, 1);
        tab.send(Command::Type(text));
    }
}

/// Checks that the first step names the vertex so, and that the other step is as it was.
fn assert_renamed(tab: &BrowserTab, name: &str, argument: &str) {
    let text = &sheet(tab).text;
    let step = naming(STEP, name, argument).replace("game: g\n", "game: game1\n");
    assert!(text.contains(&step), "{text}");
    assert!(text.contains(OTHER_STEP) && text.contains(&naming(GAME, "b", "b")), "{text}");
    assert_eq!(sheet(tab).faults, []);
}

#[test]
fn a_vertex_renamed_on_the_canvas_is_renamed_in_its_step_alone_and_one_undo_serves() {
    let deck = deck_with(&format!("{STEP}\n{OTHER_STEP}"));
    for (name, argument) in [("z", "z"), ("no, luck", "\"no, luck\""), ("v_{1,2}", "v_{1,2}")] {
        let mut tab = editing(&deck);
        rename(&mut tab, "b", name);
        assert_renamed(&tab, name, argument);

        rename(&mut tab, name, "y");
        assert_renamed(&tab, "y", "y");

        tab.send(Command::Undo);
        tab.send(Command::Undo);
        assert_eq!(*sheet(&tab).text, deck);
    }
}

#[test]
fn a_vertex_retyped_in_the_text_tab_is_renamed_in_its_step() {
    let deck = deck_with(&format!("{STEP}\n{OTHER_STEP}"));
    let mut tab = editing(&deck);
    retype(&mut tab, "b", "z");
    assert_renamed(&tab, "z", "z");
    tab.send(Command::Undo);
    assert_eq!(*sheet(&tab).text, deck);

    let mut without_machine = editing(&deck_with(OTHER_STEP));
    retype(&mut without_machine, "b", "z");
    assert_eq!(sheet(&without_machine).rows[0].form.text, "$z$ has {value z}.");
}

#[test]
fn every_task_follows_a_renaming() {
    for task in [
        "mark attractor 2 X a, without X",
        "values a,X, c",
        "least-window X",
        "payoff X c 3 from X",
        "build 1 2 from X",
        "play visit a, close 2, visit X\nmove: a X Off to b\nmove: X c Back from b",
    ] {
        let step = format!("--- step S\ngame: g\ntask: {task}\n\n? Go.\n");
        let mut tab = editing(&deck_with(&step));
        rename(&mut tab, "b", "z");
        assert!(sheet(&tab).text.ends_with(&naming(&step, "z", "z")), "{}", sheet(&tab).text);
    }
}

#[test]
fn a_keyword_or_a_number_that_is_spelt_like_the_vertex_stays() {
    let template = "--- game g\nplayer1: X\nX -> X 0\n\n--- step S\ngame: g\nstart: X\n\
                    task: build 1 1 from X\n\n{attractor 1 X, window 1} {value X = 1}\n\n? Go.\n";
    for name in ["1", "from", "value"] {
        let mut tab = editing(&naming(template, name, name));
        rename(&mut tab, name, "z");
        let (_, lines) = template.split_once("task:").unwrap();
        assert!(sheet(&tab).text.ends_with(&naming(lines, "z", "z")), "{}", sheet(&tab).text);
        assert_eq!(causes(&tab), [""; 0]);
    }
}

#[test]
fn a_machine_from_the_paper_follows_a_renaming() {
    let reset = &lessons::named("reset").unwrap().text;
    for change in [rename, retype] {
        let mut tab = editing(reset);
        tab.send(Command::ShowDeckStep(2));
        change(&mut tab, "v5", "middle");
        assert_eq!(sheet(&tab).faults, []);
    }
}

#[test]
fn a_deleted_vertex_is_an_error_wherever_the_step_names_it() {
    for lines in [
        "\nSee $b$.",
        "\nIt has {value b}.",
        "\n> {sure, without b}",
        "show: set b",
        "claim: value b = 1",
        "draw: values, reaching set b",
        "draw: reason b",
        "machine: 2; * b same c",
        "task: values b\n\n? Go.",
        "task: mark sure, without b\n\n? Go.",
        "task: regions\nhint: $b$\n\n? Go.",
        "task: regions\n\n? From $b$?",
    ] {
        let mut tab = editing(&deck_with(&format!("--- step S\ngame: g\n{lines}\n")));
        assert_eq!(causes(&tab), [""; 0], "{lines}");

        delete(&mut tab, "b");
        let reports = causes(&tab).into_iter().filter(|&it| it == "the game has no vertex `b`");
        assert_eq!(reports.count(), 1, "{lines}: {:?}", causes(&tab));

        tab.send(Command::Undo);
        assert_eq!(causes(&tab), [""; 0], "{lines}");
    }
}

#[test]
fn another_vertex_in_its_place_is_not_taken_for_a_renaming() {
    let mut tab = editing(&deck_with("--- step S\ngame: g\n\nSee $b$.\n"));
    tab.write("player1: a c\nplayer2: z\na -> c 0\nc -> a 2\nz -> z 0\n");
    assert_eq!(sheet(&tab).rows[0].form.text, "See $b$.");
    assert_eq!(causes(&tab), ["the game has no vertex `b`"]);
}

#[test]
fn a_name_that_is_drawn_like_a_vertex_is_told_its_spelling() {
    let tab = editing("--- step S\ngame: fig1\n\nSee $v_1$.\n");
    assert_eq!(sheet(&tab).rows[0].faults[0].fix, "write `$v1$`, as the game spells it");
}

#[test]
fn a_machine_of_the_game_that_no_longer_fits_is_an_error() {
    let with_rules = "--- step S\ngame: g\nmachine: 1; * a same b\n";
    for machine_line in ["", "machine: player 1\n"] {
        // Any edit on the canvas writes the machine into the game.
        let mut tab = editing(&deck_with(with_rules));
        tab.send(Command::Edit(Edit::SetWindow(3)));
        let text = sheet(&tab).text.replace("machine: 1; * a same b\n", machine_line);
        tab.send(DeckMsg::Type(text));
        assert_eq!(causes(&tab), [""; 0]);

        delete(&mut tab, "b");
        let [cause] = causes(&tab)[..] else { panic!("{:?}", causes(&tab)) };
        assert!(
            cause.contains("machine does not fit the game") && cause.contains("no vertex \"b\""),
            "{cause}"
        );
    }
}

#[test]
fn a_deck_with_a_stale_name_still_opens_for_students() {
    let deck = deck_with("--- step S\ngame: g\nshow: set gone\n\n$gone$ has {value gone}.\n");
    assert!(Lesson::read(&deck, LessonSource::Deck).is_ok());
    let student = BrowserTab::open(&format!("deck={}", link::pack(&deck)));
    assert!(student.model.mode.lesson_place().is_some());

    let mut author = editing(&deck);
    assert_eq!(causes(&author), ["the game has no vertex `gone`"; 2]);
    author.send(Command::PresentDeck);
    assert!(author.model.mode.lesson_place().is_some());
}

#[test]
fn no_built_in_lesson_has_an_error_in_the_editor() {
    for lesson in lessons::all() {
        assert_eq!(DeckSheet::of(lesson.text.as_str().into()).faults, [], "{}", lesson.title);
    }
}

#[test]
fn every_vertex_of_a_built_in_step_can_be_renamed_without_an_error() {
    for lesson in lessons::all() {
        let mut tab = editing(&lesson.text);
        for (step, number) in lesson.steps.iter().zip(1..) {
            // The words on a family also name whole rows of vertices.
            if matches!(step.game, StepGame::Family(_)) {
                continue;
            }
            tab.send(Command::ShowDeckStep(number));
            let renames = tab.model.game.sketch().vertices.iter().map(|vertex| Edit::Rename {
                from: vertex.name.clone(),
                to: format!("new {}", vertex.name),
            });
            tab.send(Command::Edit(Edit::Batch(renames.collect())));

            assert!(tab.text().contains("\"new "), "{} {number}", lesson.title);
            assert_eq!(sheet(&tab).faults, [], "{} {number}", lesson.title);
        }
    }
}
