//! The bundled games under every question, for tests that sweep over them.

use casement::internal::format::{examples, game};
use casement::internal::game::{Game, Measure, OBJECTIVES, PlayPayoff, Question, VertexId};

/// On a larger game, finding the smallest machines for every question is slow.
const MOST_VERTICES_SWEPT: usize = 10;

/// Each bundled game, with its own question.
pub fn bundled_games() -> impl Iterator<Item = (Game, Question)> {
    examples::ALL.iter().map(|(_, text)| {
        let sketch = game::read(text).unwrap();
        (sketch.to_game().unwrap(), sketch.question)
    })
}

/// `asked` with every objective and every measure. The game's last vertex is the target. A large
/// game gets only `asked` itself.
pub fn every_question(game: &Game, asked: &Question) -> Vec<Question> {
    if game.vertex_count() > MOST_VERTICES_SWEPT {
        return vec![asked.clone()];
    }
    let target = vec![VertexId::new(game.vertex_count() - 1)];
    let mut questions = Vec::new();
    for objective in OBJECTIVES {
        let question = Question { objective, target: target.clone(), ..asked.clone() };
        if PlayPayoff::of(objective).is_some() {
            questions.push(Question { measure: Measure::Expected, ..question.clone() });
        }
        questions.push(Question { measure: Measure::Probability, ..question });
    }
    questions
}
