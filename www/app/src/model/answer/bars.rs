//! The chart as it is drawn: a bar for each window length, one for bounded windows, and one for the
//! mean.

use casement::internal::editor::Edit;
use casement::internal::game::number::counted;
use casement::internal::game::{Number, Objective, Question};
use casement::internal::solve::Scale;
use casement::internal::solve::profile::{Enough, Profile};

use super::jobs::Chart;

/// A bar stays this far from an end of the axis that it does not reach.
const SLIVER: u8 = 5;

pub struct Bars {
    pub bars: Vec<Bar>,
    /// The top of the axis, and its bottom.
    pub ends: [String; 2],
    /// The height at which bars start. Heights are in percent.
    pub zero: u8,
    pub conclusion: String,
}

pub struct Bar {
    pub label: String,
    /// Its name and its value.
    pub title: String,
    /// The heights between which it is filled.
    pub span: Option<(u8, u8)>,
    /// Whether a limit leaves its value open.
    pub is_open: bool,
    pub is_current: bool,
    /// Asks its question.
    pub edit: Edit,
    /// The length whose shortfall is explained once it is picked.
    pub rise: Option<u32>,
}

impl Bars {
    pub fn new(chart: &Chart, found: Option<&Profile>) -> Self {
        let (question, per_step) = (chart.input.question(), chart.edges_per_step);
        let (zero, one) = (Number::ZERO, Number::ONE);
        let known = found
            .iter()
            .flat_map(|found| found.values.values().chain([&found.bounded, &found.mean]))
            .flatten();
        let has_axis = !question.is_expected() || known.clone().next().is_some();
        let least = known.clone().fold(&zero, Ord::min);
        let most = Some(known.fold(&zero, Ord::max))
            .filter(|&most| question.is_expected() && most > least)
            .unwrap_or(&one);
        let scale = Scale { least: least.clone(), most: most.clone() };
        let span = |value: &Number| {
            let (base, tip) = (scale.percent(&zero), scale.percent(value));
            let tip = if value == most || value == least || value.is_zero() {
                tip
            } else {
                tip.clamp(SLIVER, 100 - SLIVER)
            };
            (base.min(tip), base.max(tip))
        };
        let bar = |label: &str, name: &str, value: Option<&Option<Number>>, objective| Bar {
            label: label.into(),
            title: match value {
                Some(Some(value)) => format!("{name}: {}", question.brief(value)),
                Some(None) => format!("{name}: unknown"),
                None => format!("{name}: not yet known"),
            },
            span: value.and_then(Option::as_ref).map(span),
            is_open: value == Some(&None),
            is_current: question.objective == objective,
            edit: Edit::SetObjective(objective),
            rise: None,
        };
        // With no threshold, no window is late at another length than the one in hand.
        let is_in_hand = |length: u32, window: u32| length >= window && length - window < per_step;
        let rise = |window| {
            found?
                .rise_near(window)
                .filter(|&length| is_in_hand(length, window) || !question.is_expected())
        };
        let window_bar = |window: u32| {
            let value = found.and_then(|found| found.values.get(&window));
            let steps = window / per_step;
            let bar = bar(&steps.to_string(), &format!("Window {steps}"), value, chart.objective());
            Bar {
                is_current: bar.is_current && question.window == window,
                edit: Edit::Batch(vec![
                    Edit::SetObjective(chart.objective()),
                    Edit::SetWindow(window),
                ]),
                rise: rise(window),
                ..bar
            }
        };
        let bounded = bar(
            "bounded",
            "Any bounded window",
            found.map(|found| &found.bounded),
            Objective::Bounded,
        );
        let mean = bar("mean", "The mean payoff", found.map(|found| &found.mean), Objective::Mean);
        let windows = chart.windows().filter(|window| window.is_multiple_of(per_step));
        Self {
            bars: windows
                .map(window_bar)
                .chain([Bar { rise: rise(u32::MAX), ..bounded }, mean])
                .collect(),
            ends: [most, least]
                .map(|end| if has_axis { question.brief(end) } else { String::new() }),
            zero: scale.percent(&zero),
            conclusion: found
                .and_then(|found| conclusion(found, question, per_step))
                .unwrap_or_default(),
        }
    }
}

fn conclusion(profile: &Profile, question: &Question, per_step: u32) -> Option<String> {
    if question.is_unfolded() {
        return Some(
            "The last two bars are other objectives, which look only at the long run.".into(),
        );
    }
    let bounded = profile.bounded.as_ref()?;
    let (value, steps) =
        (question.brief(bounded), |window: u32| counted(window as usize, "step", "steps"));
    let of_windows = match profile.enough? {
        Enough::Least(window) if window <= per_step => {
            format!("A window of 1 step gives {value}, and so does every longer one.")
        }
        Enough::Least(window) => {
            format!(
                "The least window that reaches the bounded value, {value}, is {}.",
                steps(window.div_ceil(per_step))
            )
        }
        Enough::NoneUpTo(window) => {
            format!(
                "No window of up to {} reaches the bounded value, {value}.",
                steps(window / per_step)
            )
        }
    };
    Some(match profile.mean.as_ref().filter(|&mean| mean > bounded) {
        Some(mean) => {
            let measure = question.value_name();
            let mean = question.brief(mean);
            format!(
                "{of_windows} Under the plain mean her {measure} is {mean}, more than with any window."
            )
        }
        None => of_windows,
    })
}
