//! The headline that states a vertex's verdict.

use crate::game::number::{brief, brief_payoff};
use crate::game::{Game, Number, PayoffKind, Phrase, Question, Sentence, VertexId, sentence};
use crate::solve::{Region, VertexAnswer};

/// A vertex's verdict, such as "From v3, Player 1 wins almost surely, but not surely." The `answer`
/// is in the user's own numbers, as a `Solution` has it.
pub fn headline(
    game: &Game,
    question: &Question,
    vertex: VertexId,
    answer: &VertexAnswer,
) -> Sentence {
    let verdict = match &answer.worst_case {
        Some(worst) => expectation_verdict(answer.value.as_ref(), worst, question.payoffs),
        None => probability_verdict(answer),
    };
    let from = if game.is_choice(vertex) { "After " } else { "From " };
    sentence![from, game.mention(vertex), ", Player 1 ", verdict]
}

fn expectation_verdict(
    expectation: Option<&Number>,
    worst_case: &Number,
    kind: PayoffKind,
) -> Sentence {
    let payoff = kind.words().payoff;
    let worst = brief_payoff(worst_case);
    let Some(expectation) = expectation else {
        let secures = format!("secures a {payoff} of ");
        return sentence![secures, Phrase::strong(worst), ", and her expectation is unknown."];
    };

    let of_worst_case = if expectation == worst_case {
        ", and can secure that whatever chance does.".into()
    } else {
        let best = if kind.is_costs() { "lowest cost" } else { "most" };
        format!(". With chance against her, the {best} that she can secure is {worst}.")
    };
    let expectation = Phrase::strong(brief_payoff(expectation));
    sentence![format!("can expect a {payoff} of "), expectation, of_worst_case]
}

fn probability_verdict(answer: &VertexAnswer) -> Sentence {
    let strong = |text: &str| Phrase::strong(text);
    let with_probability = |value: &str| sentence!["wins with probability ", strong(value), "."];

    match answer.region() {
        Region::Sure => sentence!["wins ", strong("surely"), ": on every play."],
        Region::AlmostSure => sentence!["wins ", strong("almost surely"), ", but not surely."],
        Region::Lost => with_probability("0"),
        region @ (Region::Positive | Region::Unknown) => match &answer.value {
            Some(value) => with_probability(&brief(value)),
            None if region == Region::Positive => match &answer.bounds {
                Some(bounds) => {
                    sentence!["wins with probability ", strong(&bounds.with_error()), ", proved."]
                }
                None => sentence!["wins with ", strong("some probability"), " below 1."],
            },
            None => sentence![
                "does ",
                strong("not win almost surely"),
                ", and her chances are unknown."
            ],
        },
    }
}
