//! Guessing at the hidden answers of a single game.

use casement::internal::editor::Edit;

use super::browser::BrowserTab;
use crate::lessons::Claim;
use crate::model::Msg;
use crate::model::command::Command;
use crate::model::guess::GuessMsg;

/// Figure 1 with its answers hidden, after a guess that marks `names` has been checked.
fn guessed(claim: Claim, value: &str, names: &str) -> BrowserTab {
    let mut tab = BrowserTab::open("example=fig1&hide=1");
    tab.send(GuessMsg::Claim(claim));
    tab.send(GuessMsg::Value(value.into()));
    for name in names.split_whitespace() {
        tab.send(GuessMsg::Toggle(name.into()));
    }
    tab.send(GuessMsg::Check);
    tab.wait();
    tab
}

#[test]
fn a_check_tells_of_the_marked_vertices_alone() {
    let cases = [
        (Claim::Sure, "", "v7 v4", true, "It holds wherever you marked. No vertex is missing."),
        (
            Claim::Sure,
            "",
            "v4 v3",
            false,
            "It does not hold at v3. At least one vertex is missing.",
        ),
        (
            Claim::AlmostSure,
            "",
            "v4 v7",
            false,
            "It holds wherever you marked. At least one vertex is missing.",
        ),
        (Claim::Positive, "", "", false, "At least one vertex is missing."),
        (
            Claim::Lost,
            "",
            "v1 v2 v5",
            false,
            "It fails at 2 of the 3 vertices that you marked. No vertex is missing.",
        ),
        (Claim::Value, "73%", "v1", true, "It holds wherever you marked."),
        (Claim::Value, "0.1", "v2 v1", false, "It does not hold at v1."),
        (
            Claim::Value,
            "half",
            "v1",
            false,
            "Mark a vertex, and give it a number from 0 to 1, such as 1/2.",
        ),
    ];
    for (claim, value, names, right, words) in cases {
        let model = guessed(claim, value, names).model;
        let verdict = model.parts.guess.verdict.as_ref().unwrap();
        assert_eq!((verdict.right, verdict.words.to_string().trim()), (right, words));
        assert!(model.view.hidden && model.painter().solution.is_none());
        assert_eq!(
            model.parts.canvas.marks.iter().map(|marks| marks.vertices.len()).sum::<usize>(),
            names.split_whitespace().count()
        );
    }
}

#[test]
fn a_verdict_goes_with_its_guess_and_its_game() {
    let changes: [Msg; 4] = [
        GuessMsg::Toggle("v1".into()).into(),
        Command::Edit(Edit::SetWindow(3)).into(),
        Command::Hide(false).into(),
        Command::OpenExample("fig1").into(),
    ];
    for change in changes {
        let mut tab = guessed(Claim::Sure, "", "v4 v7");
        tab.send(change);
        tab.wait();
        assert_eq!(tab.model.parts.guess.verdict, None);
    }
}
