//! Finds what holds on every walk through a part of the paths in which she wins.

use super::graph::{GainGraph, Node};
use super::long_run::best_loop;
use super::node_play::Course;
use super::paths::{Paths, TooLarge};
use super::play_objective::Goal;
use super::windows::{Lasso, Slowest, slowest};
use crate::game::{Number, Player};
use crate::verify::claims::{Guarantee, StretchKind};

pub struct FoundGuarantee {
    pub guarantee: Guarantee,
    /// A play that shows it, from a node of the part. None if it takes too many steps to work out.
    pub course: Option<Course>,
}

/// The part has steps, and none that leads to a node with none.
pub fn guarantee(paths: &Paths, part: &GainGraph) -> Result<FoundGuarantee, TooLarge> {
    let members: Vec<_> = part.live_nodes().collect();
    match paths.goal {
        Goal::LateWindows(length) => of_windows(paths, part, &members, length),
        Goal::AllWindows(length) | Goal::FirstWindow(length) => {
            of_windows(paths, part, &members, Some(length))
        }
        Goal::Mean => {
            let lap = best_loop(paths, part, Player::Two)?;
            let guarantee = Guarantee::LoopsPay {
                worst: paths.walk(&lap),
                total: paths.total(&lap),
                mean: paths.mean(&lap),
            };
            Ok(shown_by(Course::looping(&lap), guarantee))
        }
        Goal::Stay | Goal::Settle => {
            Ok(shown_by(any_course(part, members[0]), Guarantee::InTarget))
        }
        Goal::Visit | Goal::Revisit => of_visits(paths, part, &members),
    }
}

fn shown_by(course: Course, guarantee: Guarantee) -> FoundGuarantee {
    FoundGuarantee { guarantee, course: Some(course) }
}

/// Takes the first step of each node until it comes round.
fn any_course(part: &GainGraph, from: Node) -> Course {
    let Lasso { lead, lap } = Lasso::following(from, &|node| part.steps[node][0].to);
    Course::finite(lead).then(Course::looping(&lap))
}

/// A course that starts with the walk, and comes back to it if it can.
fn course_along(part: &GainGraph, walk: &[Node]) -> Course {
    match part.closed(walk) {
        Some(lap) => Course::looping(&lap),
        None => Course::finite(walk.to_vec()).then(any_course(part, walk[walk.len() - 1])),
    }
}

fn of_windows(
    paths: &Paths,
    part: &GainGraph,
    members: &[Node],
    length: Option<u32>,
) -> Result<FoundGuarantee, TooLarge> {
    match slowest(part, members, length) {
        Slowest::Closes(window) if window.len() == 2 => Ok(shown_by(
            any_course(part, members[0]).all(StretchKind::Settled),
            Guarantee::NoLowPayoff,
        )),
        Slowest::Closes(window) => {
            let course = course_along(part, &window).with(StretchKind::Closes, 0, window.len() - 1);
            Ok(shown_by(course, Guarantee::WindowsClose { slowest: paths.walk(&window) }))
        }
        Slowest::Beyond(steps, Lasso { lap, .. }) if part.gain(&lap) > Number::ZERO => {
            let guarantee = Guarantee::WindowsCloseSlowly {
                more_than: steps,
                lap: paths.walk(&lap),
                gain: part.gain(&lap),
            };
            Ok(FoundGuarantee { guarantee, course: None })
        }
        Slowest::Beyond(..) | Slowest::Overruns(_) | Slowest::Never(_) => Err(TooLarge),
    }
}

fn of_visits(
    paths: &Paths,
    part: &GainGraph,
    members: &[Node],
) -> Result<FoundGuarantee, TooLarge> {
    let outside = part.only(&|from, _| !paths.is_target(from));
    if outside.loops().live_nodes().next().is_some() {
        let target = members.iter().find(|&&node| paths.is_target(node));
        let lap = target.and_then(|&node| part.loop_through(node)).ok_or(TooLarge)?;
        return Ok(shown_by(
            Course::looping(&lap),
            Guarantee::TargetRecurs { lap: paths.walk(&lap) },
        ));
    }
    let longest = outside.longest_path(members.iter().copied());
    if longest.len() == 1 {
        return Ok(shown_by(any_course(part, members[0]), Guarantee::InTarget));
    }
    Ok(shown_by(
        course_along(part, &longest),
        Guarantee::TargetNear { longest: paths.walk(&longest) },
    ))
}
