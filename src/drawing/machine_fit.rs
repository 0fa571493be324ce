//! Fits a machine's diagram into a room of a given size without shrinking it.
//!
//! Each arrangement of the states is drawn in full and then judged. A drawing is ruled out if it
//! leaves the room or hides something. Of the others, the one that confuses least is kept.

use super::geometry::{Rect, Segment};
use super::layout::arrangements;
use super::machine::{ArrowLabel, MachineArrow, MachineScene, StateFigure};
use crate::game::Point;

/// A machine with more arrows is not tried, since it would take long and seldom fit.
const MOST_ARROWS: usize = 40;
/// Labels that cover more than this share of the room leave too little of it for the arrows.
const MOST_LABEL_SHARE: f64 = 0.12;
/// The least gap between a label and any arrow.
const CLEARANCE: f64 = 2.0;
/// A label is ambiguous unless other arrows are this much farther from it than its own.
const CLEAR_LEAD: f64 = 4.0;
/// Two labels that are closer than this could be read as one.
const LABEL_GAP: f64 = 8.0;
/// An ambiguous label is as bad as so many crossings.
const AMBIGUITY_COST: usize = 3;

impl MachineScene {
    /// A drawing no larger than `room` in which nothing is hidden, if one is found.
    pub fn fitted(
        names: &[String],
        initial: usize,
        arrows: &[MachineArrow],
        room: Point,
    ) -> Option<Self> {
        let label_sizes = arrows.iter().map(|arrow| ArrowLabel::extent(&arrow.label));
        let label_area: f64 = label_sizes.map(|size| size.x * size.y).sum();
        if arrows.len() > MOST_ARROWS || label_area > MOST_LABEL_SHARE * room.x * room.y {
            return None;
        }

        let ends: Vec<_> = arrows.iter().map(|arrow| (arrow.from, arrow.to)).collect();
        let mut best = None;
        let mut least_confusion = usize::MAX;
        for centres in arrangements(names.len(), &ends, room) {
            let states = StateFigure::all_at(names, &centres);
            let scene =
                Self::with_states(states, initial, arrows, &outward_loops(arrows, &centres));
            let fits = scene.bounds.width() <= room.x && scene.bounds.height() <= room.y;
            if !fits || scene.hides_something() {
                continue;
            }

            let confusion = scene.confusion();
            if confusion < least_confusion {
                least_confusion = confusion;
                best = Some(scene);
            }
            if confusion == 0 {
                break;
            }
        }
        best
    }

    /// Whether a label lies on an arrow, a state or another label, or an arrow passes through a
    /// state.
    pub fn hides_something(&self) -> bool {
        let mut segments = self.lines().concat();
        segments.extend(self.start_arrow.map(|(tail, tip)| Segment::new(tail, tip)));
        let labels: Vec<Rect> =
            self.arrows.iter().filter_map(|arrow| Some(arrow.label.as_ref()?.rect)).collect();

        let is_label_covered = |(index, &rect): (usize, &Rect)| {
            segments.iter().any(|segment| segment.meets(rect.grown(CLEARANCE)))
                || labels[..index].iter().any(|other| other.overlaps(rect))
                || self.states.iter().any(|state| state.shape().gap_to_rect(rect) < 0.0)
        };
        let is_state_covered = |state: &StateFigure| {
            segments.iter().any(|&segment| state.shape().gap_to_segment(segment) < 0.0)
        };
        labels.iter().enumerate().any(is_label_covered) || self.states.iter().any(is_state_covered)
    }

    /// Counts the crossings, and the labels that could be taken for another arrow's or run into
    /// another label.
    pub fn confusion(&self) -> usize {
        let lines = self.lines();
        let mut confusion = 0;
        for (index, line) in lines.iter().enumerate() {
            let crosses = |other: &&Vec<Segment>| {
                line.iter().any(|segment| other.iter().any(|&piece| segment.crosses(piece)))
            };
            confusion += lines[..index].iter().filter(crosses).count();

            let Some(label) = &self.arrows[index].label else { continue };
            let gap = |line: &[Segment]| {
                line.iter().map(|segment| segment.gap_to(label.rect)).fold(f64::MAX, f64::min)
            };
            let least_clear_gap = gap(line) + CLEAR_LEAD;
            let near_count = lines.iter().filter(|other| gap(other) < least_clear_gap).count();
            let mut earlier_labels = self.arrows[..index].iter().flat_map(|arrow| &arrow.label);
            let is_crowded = earlier_labels.any(|it| it.rect.overlaps(label.rect.grown(LABEL_GAP)));
            if near_count > 1 || is_crowded {
                confusion += AMBIGUITY_COST;
            }
        }
        confusion
    }

    /// Each arrow as segments, up to its tip.
    fn lines(&self) -> Vec<Vec<Segment>> {
        let mut lines = Vec::new();
        for arrow in &self.arrows {
            let head = Segment::new(arrow.curve.end, arrow.arrowhead[0]);
            lines.push(arrow.curve.segments(12).chain([head]).collect());
        }
        lines
    }
}

/// For each arrow, the angle at which it points away from the middle, if it is the first loop of a
/// state on the rim.
fn outward_loops(arrows: &[MachineArrow], centres: &[Point]) -> Vec<Option<f64>> {
    let mut is_side_free: Vec<_> = centres.iter().map(|&centre| centre != Point::ORIGIN).collect();
    let mut angles = vec![None; arrows.len()];
    for (arrow, angle) in arrows.iter().zip(&mut angles) {
        if arrow.from == arrow.to && is_side_free[arrow.from] {
            is_side_free[arrow.from] = false;
            let centre = centres[arrow.from];
            // Two states stand in a row, which has more room above it than at its ends.
            *angle =
                Some(if centres.len() == 2 && centre.y == 0.0 { 90.0 } else { centre.degrees() });
        }
    }
    angles
}
