//! Lays out the chart of one vertex's values: a bar for each window length, one for bounded
//! windows, and one for the mean. The chart can be laid out before all its values are known.

use casement::internal::editor::Edit;
use casement::internal::game::number::counted;
use casement::internal::game::{Method, Number, Objective, Question};
use casement::internal::solve::Scale;
use casement::internal::solve::profile::{Profile, SufficientWindow};

use super::jobs::Chart;

/// A bar stays this many percent away from an end of the axis that its value does not reach.
const END_MARGIN: u8 = 5;

/// The chart as it is drawn. Heights are in percent of the axis.
pub struct BarChart {
    pub bars: Vec<Bar>,
    /// The values at the two ends of the axis.
    pub scale: Scale,
    /// The label at the top of the axis. It is empty while the axis has no scale.
    pub top: String,
    /// The label at the bottom of the axis. It is empty while the axis has no scale.
    pub bottom: String,
    /// The height of the value 0, at which bars start.
    pub zero: u8,
    /// What the chart shows, in a sentence or two. It is empty until that is known.
    pub conclusion: String,
}

/// One bar, which stands for a question and is also the button that asks it.
pub struct Bar {
    /// The text under the bar.
    pub label: String,
    /// The bar's full name and its value.
    pub title: String,
    /// The exact value, once it is known.
    pub value: Option<Number>,
    /// The lower and the upper height between which the bar is filled.
    pub span: Option<(u8, u8)>,
    /// Whether a limit kept the solver from finding the value.
    pub is_unknown: bool,
    /// Whether the bar stands for the question that the page asks.
    pub is_current: bool,
    /// The edit that makes the page ask the bar's question.
    pub edit: Edit,
    /// A window length at which one more step raises the value. Picking the bar explains why.
    pub rise: Option<u32>,
}

impl BarChart {
    /// `profile` is what the chart's job has found so far.
    pub fn new(chart: &Chart, profile: Option<&Profile>) -> Self {
        let question = chart.input.question();
        let values = known_values(profile);
        let builder = BarBuilder { chart, profile, scale: axis_scale(&values, question) };

        let windows = chart.windows().filter(|window| window.is_multiple_of(chart.edges_per_step));
        let mut bars: Vec<_> = windows.map(|window| builder.window_bar(window)).collect();
        bars.push(builder.bounded_bar());
        bars.push(builder.mean_bar());

        let has_scale = !question.is_expected() || !values.is_empty();
        let axis_label = |end| if has_scale { question.brief(end) } else { String::new() };
        let conclusion = profile.and_then(|profile| conclusion(chart, profile));
        Self {
            bars,
            top: axis_label(&builder.scale.most),
            bottom: axis_label(&builder.scale.least),
            zero: builder.scale.percent(&Number::ZERO),
            conclusion: conclusion.unwrap_or_default(),
            scale: builder.scale,
        }
    }
}

fn known_values(profile: Option<&Profile>) -> Vec<&Number> {
    let Some(profile) = profile else { return Vec::new() };
    profile.values.values().chain([&profile.bounded, &profile.mean]).flatten().collect()
}

/// Probabilities run from 0 to 1. Expectations get the least range that holds them all and 0.
fn axis_scale(values: &[&Number], question: &Question) -> Scale {
    let zero = Number::ZERO;
    let least = values.iter().copied().fold(&zero, Ord::min);
    let greatest = values.iter().copied().fold(&zero, Ord::max);
    let most = if question.is_expected() && greatest > least { greatest } else { &Number::ONE };
    Scale { least: least.clone(), most: most.clone() }
}

/// What is known of one bar's value.
#[derive(Clone, Copy)]
enum BarValue<'a> {
    Known(&'a Number),
    /// A limit kept the solver from finding the value.
    Unknown,
    /// The job has not come to this bar.
    Pending,
}

impl<'a> BarValue<'a> {
    fn of(profile_entry: Option<&'a Option<Number>>) -> Self {
        match profile_entry {
            Some(Some(value)) => Self::Known(value),
            Some(None) => Self::Unknown,
            None => Self::Pending,
        }
    }
}

/// What all the bars of one chart are made from.
struct BarBuilder<'a> {
    chart: &'a Chart,
    profile: Option<&'a Profile>,
    scale: Scale,
}

impl BarBuilder<'_> {
    fn question(&self) -> &Question {
        self.chart.input.question()
    }

    /// `window` counts edges.
    fn window_bar(&self, window: u32) -> Bar {
        let objective = self.chart.objective();
        let steps = window / self.chart.edges_per_step;
        let value = BarValue::of(self.profile.and_then(|profile| profile.values.get(&window)));

        let mut bar = self.bar(&steps.to_string(), &format!("Window {steps}"), value, objective);
        bar.is_current &= self.question().window == window;
        bar.edit = Edit::Batch(vec![Edit::SetObjective(objective), Edit::SetWindow(window)]);
        bar.rise = self.rise_near(window);
        bar
    }

    fn bounded_bar(&self) -> Bar {
        let value = BarValue::of(self.profile.map(|profile| &profile.bounded));
        let mut bar = self.bar("bounded", "Any bounded window", value, Objective::Bounded);
        bar.rise = self.rise_near(u32::MAX);
        bar
    }

    fn mean_bar(&self) -> Bar {
        let value = BarValue::of(self.profile.map(|profile| &profile.mean));
        self.bar("mean", "The mean payoff", value, Objective::Mean)
    }

    /// A bar that stands for an objective, whatever the window length.
    fn bar(&self, label: &str, name: &str, value: BarValue, objective: Objective) -> Bar {
        let title = match value {
            BarValue::Known(value) => format!("{name}: {}", self.question().brief(value)),
            BarValue::Unknown => format!("{name}: unknown"),
            BarValue::Pending => format!("{name}: not yet known"),
        };
        let known = match value {
            BarValue::Known(value) => Some(value),
            BarValue::Unknown | BarValue::Pending => None,
        };
        Bar {
            label: label.into(),
            title,
            value: known.cloned(),
            span: known.map(|value| self.span(value)),
            is_unknown: matches!(value, BarValue::Unknown),
            is_current: self.question().objective == objective,
            edit: Edit::SetObjective(objective),
            rise: None,
        }
    }

    fn span(&self, value: &Number) -> (u8, u8) {
        let base = self.scale.percent(&Number::ZERO);
        let mut tip = self.scale.percent(value);
        let is_at_an_end = *value == self.scale.most || *value == self.scale.least;
        if !is_at_an_end && !value.is_zero() {
            tip = tip.clamp(END_MARGIN, 100 - END_MARGIN);
        }
        (base.min(tip), base.max(tip))
    }

    /// The window length to explain when the bar for `window` is picked.
    fn rise_near(&self, window: u32) -> Option<u32> {
        let length = self.profile?.rise_near(window)?;
        // An expectation has no threshold, so a window can be late only at the bar's own length.
        let is_of_this_bar = length >= window && length - window < self.chart.edges_per_step;
        if self.question().is_expected() && !is_of_this_bar { None } else { Some(length) }
    }
}

fn conclusion(chart: &Chart, profile: &Profile) -> Option<String> {
    match Method::of(chart.input.question().objective) {
        Method::Unfolding { .. } => {
            Some("The last two bars are other objectives, which look only at the long run.".into())
        }
        Method::Windows | Method::Peaks | Method::Mean | Method::Target(_) => {
            long_run_conclusion(chart, profile)
        }
    }
}

/// Says which window reaches the bounded value, and whether the mean gives more than that.
fn long_run_conclusion(chart: &Chart, profile: &Profile) -> Option<String> {
    let question = chart.input.question();
    let bounded = profile.bounded.as_ref()?;
    let mut text =
        least_window_in_words(profile.enough?, &question.brief(bounded), chart.edges_per_step);

    if let Some(mean) = &profile.mean
        && mean > bounded
    {
        let measure = question.value_name();
        let mean = question.brief(mean);
        text += &format!(
            " Under the plain mean Player 1’s {measure} is {mean}, more than with any window."
        );
    }
    Some(text)
}

fn least_window_in_words(enough: SufficientWindow, value: &str, edges_per_step: u32) -> String {
    let in_words = |steps: u32| counted(steps as usize, "step", "steps");
    match enough {
        SufficientWindow::Least(window) if window <= edges_per_step => {
            format!("A window of 1 step gives {value}, and so does every longer one.")
        }
        SufficientWindow::Least(window) => {
            let steps = in_words(window.div_ceil(edges_per_step));
            format!("The least window that reaches the bounded value, {value}, is {steps}.")
        }
        SufficientWindow::NoneUpTo(window) => {
            let steps = in_words(window / edges_per_step);
            format!("No window of up to {steps} reaches the bounded value, {value}.")
        }
    }
}
