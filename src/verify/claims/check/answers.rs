//! Claims that repeat the solver's answers.

use crate::game::{Number, Question, VertexId};
use crate::verify::VertexAnswer;
use crate::verify::claims::context::Context;
use crate::verify::claims::refusal::{Refusal, ensure};

pub fn verdict(context: &Context, vertex: VertexId, answer: &VertexAnswer) -> Result<(), Refusal> {
    ensure(
        vertex == context.setting.start && context.solved().answer(vertex)? == answer,
        "the answer is another",
    )
}

pub fn longer_window(
    context: &Context,
    vertex: VertexId,
    value: &Number,
    longer: &Number,
) -> Result<(), Refusal> {
    let solved = context.solved();
    let one_step_more = Question { window: solved.question.window + 1, ..solved.question.clone() };
    let with_one_step_more = context.setting.answers_to(solved.game, &one_step_more)?;
    ensure(
        vertex == context.setting.start && solved.value(vertex)? == value,
        "the value is another",
    )?;
    ensure(
        with_one_step_more.value(vertex)? == longer && longer > value,
        "the longer window's value is another",
    )
}
