//! The gallery's dialog, which shows one group at a time.

use casement::internal::game::Owner;
use yew::prelude::*;

use super::card::card;
use super::head::head;
use crate::lessons::LessonProgress;
use crate::model::command::Command;
use crate::model::gallery::{Section, sections};
use crate::model::view::{Dialog, Group};
use crate::views::dom::{focus, scroll_to_top};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Modal, TabList, owner_icon};

const PANEL_ID: &str = "gallery-group";

#[derive(PartialEq, Properties)]
pub struct GalleryProps {
    pub group: Group,
}

#[component]
pub fn Gallery(&GalleryProps { group }: &GalleryProps) -> Html {
    let store = use_store();
    let progress = use_slice(|model| model.settings.progress.clone().unwrap_or_default());
    use_effect_with(group, |_| {
        scroll_to_top(".gallery .dialog-body");
        // A dialog that opens would give the focus to the first tab, whichever is selected.
        focus(".gallery [aria-selected=true]");
    });

    let show = |index: usize| Command::ShowDialog(Some(Dialog::Gallery(Group::ALL[index])));
    let tabs = html! {
        <TabList
            name="Groups"
            panel_id={PANEL_ID}
            labels={Group::ALL.map(Group::title).to_vec()}
            selected={group as usize}
            onselect={store.with(show)}
        />
    };
    let onclose = store.on(Command::ShowDialog(None));
    html! {
        <Modal title="Lessons and examples" class="gallery" controls={tabs} {onclose}>
            <div id={PANEL_ID} key={group.title()} role="tabpanel" aria-label={group.title()}>
                {head(&store, group, &progress)}
                {for sections(group).iter().map(|section| section_view(&store, section, &progress))}
                {key()}
            </div>
        </Modal>
    }
}

fn section_view(store: &Store, section: &Section, progress: &LessonProgress) -> Html {
    html! { <>
        if let Some(heading) = section.heading {
            <h3>{heading}</h3>
        }
        <ul class="cards">
            for each in &section.cards {
                <li>{card(store, each, progress)}</li>
            }
        </ul>
    </> }
}

/// Says what the shapes and the highlight in the pictures mean.
fn key() -> Html {
    html! {
        <p class="gallery-key">
            <span>{owner_icon(Owner::Player1)}{"Player 1 moves"}</span>
            <span>{owner_icon(Owner::Player2)}{"Player 2 moves"}</span>
            <span>{owner_icon(Owner::Chance)}{"chance moves"}</span>
            <span><span class="swatch target" />{"target"}</span>
            <span><span class="window-band" />{"an open window"}</span>
        </p>
    }
}
