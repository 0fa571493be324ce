//! What `casement solve` prints: a table of the vertices' answers, and a sentence on the start's.

use std::io::{self, Write};

use super::heading::write_heading;
use super::model_columns;
use super::table::{TableRow, write_table};
use super::value_columns::{UNKNOWN, ValueColumns};
use crate::api::loaded::Loaded;
use crate::api::solved::Solved;
use crate::cli::terminal::sanitized;
use crate::game::{Game, Question, TypedNumber, VertexId, number};
use crate::solve::{Depth, VertexAnswer};

/// `shown` says whether the values appear, and a `bound` adds a column that compares them with it.
pub fn write_answers(
    out: &mut impl Write,
    loaded: &Loaded,
    solved: &Solved,
    shown: Depth,
    bound: Option<&TypedNumber>,
) -> io::Result<()> {
    write_heading(out, loaded)?;

    let answers = solved.solution.vertices();
    let first = solved.first.index();
    let columns = AnswerColumns {
        game: &loaded.game,
        question: loaded.question(),
        values: ValueColumns { shown, is_expected: loaded.question().is_expected(), bound },
    };
    // A model's choices follow its states, and only the JSON lists them.
    let row_count = answers.len().min(loaded.game.state_count());
    write_table(out, columns.header(), row_count, |index| {
        columns.row(VertexId::new(first + index), &answers[index])
    })?;
    if let Some(gap) = solved.solution.coverage().gap() {
        writeln!(out, "\n{}", sanitized(&gap))?;
    }

    let start = loaded.start();
    write!(out, "\nFrom the start, {}", sanitized(&loaded.game.mention(start).to_string()))?;
    // A terminal gets a plain minus.
    let verdict =
        verdict(&answers[start.index() - first], loaded.question(), shown).replace('−', "-");
    writeln!(out, ": {verdict}.")
}

/// One vertex's answer in words, such as `positive, with value 73/100`.
fn verdict(answer: &VertexAnswer, question: &Question, shown: Depth) -> String {
    if let Some(worst) = &answer.worst_case {
        let expected = answer.value.as_ref().map_or(UNKNOWN.into(), number::brief_payoff);
        let worst = number::brief_payoff(worst);
        return format!("{} {expected}, and {worst} in the worst case", question.value_name());
    }
    let region = answer.region().keyword();
    match (&answer.value, &answer.bounds) {
        (Some(value), _) if shown != Depth::Regions => {
            format!("{region}, with value {}", number::brief(value))
        }
        (None, Some(bounds)) => {
            let lower = bounds.lower_text();
            let upper = bounds.upper_text();
            format!("{region}, with a value proved to lie between {lower} and {upper}")
        }
        _ => region.into(),
    }
}

/// Which columns the table has.
struct AnswerColumns<'a> {
    game: &'a Game,
    question: &'a Question,
    values: ValueColumns<'a>,
}

impl<'a> AnswerColumns<'a> {
    fn header(&self) -> TableRow<'a> {
        let outcome = if self.values.is_expected { "worst case" } else { "region" };
        let mut header = vec!["vertex".into(), "owner".into(), outcome.into()];
        self.values.push_headers(&mut header);
        model_columns::push_headers(&mut header, self.game);
        header
    }

    fn row(&self, vertex: VertexId, answer: &VertexAnswer) -> TableRow<'a> {
        let outcome = match &answer.worst_case {
            Some(worst) => worst.to_string().into(),
            None => answer.region().keyword().into(),
        };
        let owner = self.game.owner(vertex).label();
        let mut row = vec![sanitized(self.game.name(vertex)), owner.into(), outcome];

        let reaches = |bound: &TypedNumber| answer.reaches(self.question.payoffs, &bound.value);
        self.values.push_cells(&mut row, answer, self.values.bound.and_then(reaches));
        model_columns::push_cells(&mut row, self.game, vertex);
        row
    }
}
