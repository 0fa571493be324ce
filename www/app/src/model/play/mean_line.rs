//! The running mean of a play, as a line across the timeline.

use std::ops::Range;

use casement::internal::game::Number;
use casement::internal::play::Play;
use casement::internal::solve::Scale;

/// Scaled to the steps in view, and to the threshold if there is one.
pub struct MeanLine<'a> {
    play: &'a Play,
    scale: Scale,
}

/// Heights are in percent.
#[derive(Debug, PartialEq, Eq)]
pub struct MeanStep {
    pub mean: Number,
    pub height: u8,
    pub height_before: Option<u8>,
    pub threshold_height: Option<u8>,
    pub is_short: bool,
}

impl<'a> MeanLine<'a> {
    /// None where plays are told by their windows or their targets.
    pub fn new(play: &'a Play, steps: Range<usize>) -> Option<Self> {
        let question = Some(play.question()).filter(|question| question.follows_mean())?;
        let means =
            (steps.start.saturating_sub(1)..steps.end).filter_map(|step| play.mean_at(step));
        let shown = means.chain(question.has_threshold().then(|| question.threshold.clone()));
        Some(Self { play, scale: Scale { least: shown.clone().min()?, most: shown.max()? } })
    }

    pub fn at(&self, step: usize) -> Option<MeanStep> {
        let (mean, question) = (self.play.mean_at(step)?, self.play.question());
        let threshold = question.has_threshold().then_some(&question.threshold);
        Some(MeanStep {
            height: self.scale.percent(&mean),
            height_before: self.play.mean_at(step - 1).map(|before| self.scale.percent(&before)),
            threshold_height: threshold.map(|threshold| self.scale.percent(threshold)),
            is_short: threshold.is_some_and(|threshold| mean < *threshold),
            mean,
        })
    }
}
