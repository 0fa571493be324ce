//! Formulas, for the reader of a deck and for its author.

use casement::internal::editor::Edit;

use super::browser::{BrowserTab, link_to_deck};
use crate::lessons::StepEdit;
use crate::model::command::Command;
use crate::model::deck::DeckMsg;
use crate::model::lesson::FormulaState;

const DECK: &str = r#"--- game g
player1: "s0-try"
"s0-try" -> "s0-try" 1

--- step Right
game: g

From $s0-try$, we have $\ell \geq 1$.

--- step Wrong
game: g

So $\alpah$ is not $x^2$.
"#;

fn editing(step: usize) -> BrowserTab {
    let mut tab = BrowserTab::settled(&link_to_deck(DECK, step));
    tab.send(DeckMsg::EditLesson);
    tab.wait();
    tab
}

fn errors(tab: &BrowserTab, step: usize) -> Vec<String> {
    let faults = tab.model.parts.deck.step_faults(tab.model.documents.deck().unwrap(), step);
    faults.iter().map(ToString::to_string).collect()
}

#[test]
fn a_reader_sees_mathml_or_else_the_source() {
    let mut tab = BrowserTab::open(&link_to_deck(DECK, 2));
    let formulas = |tab: &BrowserTab| tab.model.mode.study().unwrap().facts.formulas.clone();
    assert_eq!(formulas(&tab).get("x^2"), FormulaState::Pending);

    tab.wait();
    let square = "<math><msup><mi>x</mi><mn>2</mn></msup></math>";
    assert_eq!(formulas(&tab).get("x^2"), FormulaState::Mathml(square));
    assert_eq!(formulas(&tab).get(r"\alpah"), FormulaState::Source);
}

#[test]
fn the_author_sees_the_source_and_the_cause_of_an_error_in_any_step() {
    let mut tab = editing(1);
    assert_eq!(errors(&tab, 1), [""; 0]);
    let error = "line 13: the formula `$\\alpah$` has an error: `\\alpah` is not a command that \
        formulas allow; write `\\alpha`";
    assert_eq!(errors(&tab, 2), [error]);
    let preview = |tab: &BrowserTab| tab.model.parts.deck.formulas.report.preview.clone();
    assert_eq!(preview(&tab), ["<math><mi>ℓ</mi><mo>≥</mo><mn>1</mn></math>"]);

    tab.send(Command::CopyDeckLink);
    let alert = "Students will see some TeX as it was typed. Its step is marked with an error.";
    assert_eq!(tab.model.parts.deck.alert().as_deref(), Some(alert));

    tab.send(Command::ShowDeckStep(2));
    tab.send(DeckMsg::Edit(StepEdit::Text(r"So $\alpha$.".into())));
    tab.wait();
    assert_eq!(errors(&tab, 2), [""; 0]);
    assert_eq!(preview(&tab), ["<math><mi>α</mi></math>"]);
}

#[test]
fn a_vertex_whose_name_looks_like_a_formula_is_still_renamed_in_the_text() {
    let mut tab = editing(1);
    tab.send(Command::Edit(Edit::Rename { from: "s0-try".into(), to: "go".into() }));
    let text = &tab.model.documents.deck().unwrap().text;
    assert!(text.contains(r"From $go$, we have $\ell \geq 1$."), "{text}");
}
