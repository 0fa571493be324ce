//! The headline that states a vertex's verdict.

use crate::game::number::{brief, brief_payoff};
use crate::game::{Game, Number, Phrase, Sentence, VertexId, sentence};
use crate::solve::{Region, VertexAnswer};

/// A vertex's verdict, such as "From v3, Player 1 wins almost surely, but not surely."
pub fn headline(game: &Game, vertex: VertexId, answer: &VertexAnswer) -> Sentence {
    let verdict = match &answer.worst_case {
        Some(worst_case) => expectation_verdict(answer.value.as_ref(), worst_case),
        None => probability_verdict(answer),
    };
    sentence!["From ", game.name_and_words(vertex), ", Player 1 ", verdict]
}

fn expectation_verdict(expectation: Option<&Number>, worst_case: &Number) -> Sentence {
    let worst = brief_payoff(worst_case);
    let Some(expectation) = expectation else {
        let secured = Phrase::strong(worst);
        return sentence!["secures a payoff of ", secured, ", and her expectation is unknown."];
    };

    let of_worst_case = if expectation == worst_case {
        ", and can secure that whatever chance does.".into()
    } else {
        format!(". With chance against her, the most that she can secure is {worst}.")
    };
    sentence!["can expect a payoff of ", Phrase::strong(brief_payoff(expectation)), of_worst_case]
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
            None if region == Region::Positive => {
                sentence!["wins with ", strong("some probability"), " below 1."]
            }
            None => sentence![
                "does ",
                strong("not win almost surely"),
                ", and her chances are unknown."
            ],
        },
    }
}
