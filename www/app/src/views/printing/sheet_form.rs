//! The choices for a sheet of exercises.

use yew::prelude::*;

use crate::lessons::practice::{Level, PracticeTopic, SheetPlan};
use crate::model::printing::PrintMsg;
use crate::views::store::Store;
use crate::views::widgets::{Choice, Field};

pub fn sheet_form(store: &Store, plan: &SheetPlan) -> Html {
    html! { <>{topic_boxes(store, plan)}{settings(store, plan)}</> }
}

/// A callback that applies `change` to a copy of the plan, and sends that as the new plan.
fn on_plan_change<T>(
    store: &Store,
    plan: &SheetPlan,
    change: impl Fn(&mut SheetPlan, T) + 'static,
) -> Callback<T> {
    let plan = plan.clone();
    store.with(move |value| {
        let mut plan = plan.clone();
        change(&mut plan, value);
        PrintMsg::Plan(plan)
    })
}

fn topic_boxes(store: &Store, plan: &SheetPlan) -> Html {
    let checkbox = |topic: PracticeTopic| {
        let checked = plan.topics.contains(&topic);
        let onchange = on_plan_change(store, plan, move |plan, _| plan.toggle(topic));
        html! {
            <label class="exchange-check">
                <input type="checkbox" {checked} {onchange} />
                {topic.title()}
            </label>
        }
    };
    html! {
        <div class="sheet-topics" role="group" aria-label="Topics">
            {for PracticeTopic::ALL.map(checkbox)}
        </div>
    }
}

/// The level, the number of exercises and the sheet's number.
fn settings(store: &Store, plan: &SheetPlan) -> Html {
    // The option after the levels is for a plan without one, whose exercises get harder.
    let levels = ["1", "2", "3", "Rising"].map(String::from).to_vec();
    let level = plan.level.map_or(Level::ALL.len(), |level| level as usize);
    let set_level = on_plan_change(store, plan, |plan, index: usize| {
        plan.level = Level::ALL.get(index).copied();
    });

    let counts: Vec<_> = (1..=SheetPlan::MOST_EXERCISES).map(|count| count.to_string()).collect();
    let count = plan.count - 1;
    let set_count = on_plan_change(store, plan, |plan, index: usize| plan.count = index + 1);

    let set_number = on_plan_change(store, plan, |plan, number| plan.number = number);
    let oninput = move |text: String| {
        let Ok(number) = text.trim().parse() else {
            return Err("Give a whole number below four billion.".to_owned());
        };
        set_number.emit(number);
        Ok(())
    };

    html! { <>
        <label>
            {"Level"}
            <Choice label="Level" options={levels} chosen={level} onchoose={set_level} />
        </label>
        <label>
            {"Exercises"}
            <Choice label="Exercises" options={counts} chosen={count} onchoose={set_count} />
        </label>
        <label>
            {"Sheet number"}
            <Field label="Sheet number" value={plan.number.to_string()} {oninput} />
        </label>
    </> }
}
