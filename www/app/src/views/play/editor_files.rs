//! The machine editor's buttons for a machine as a whole: copy the optimal one, open or save a JSON
//! file, and delete.

use casement::internal::game::Player;
use gloo::file::{File, FileList};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::model::command::Command;
use crate::model::play::PlayMsg;
use crate::views::dom;
use crate::views::store::{Store, use_store};

#[derive(PartialEq, Properties)]
pub struct MachineFileButtonsProps {
    pub player: Player,
    /// Whether the user has a machine for this player.
    pub has_own: bool,
    /// Whether there is an optimal machine to copy.
    pub can_copy: bool,
}

#[component]
pub fn MachineFileButtons(props: &MachineFileButtonsProps) -> Html {
    let store = use_store();
    let file_input = use_node_ref();
    let player = props.player;

    let onchange = {
        let store = store.clone();
        move |event: Event| open_chosen_file(&event.target_unchecked_into(), &store)
    };
    let choose_file = {
        let file_input = file_input.clone();
        move |_| {
            if let Some(input) = file_input.cast::<HtmlInputElement>() {
                input.click();
            }
        }
    };
    html! {
        <div class="play-actions sources">
            if props.can_copy {
                <button class="small" onclick={store.on(PlayMsg::CopyOptimalMachine(player))}>
                    {"Copy the optimal machine"}
                </button>
            }
            <button class="small" onclick={choose_file}>{"Open JSON"}</button>
            <input
                ref={file_input}
                class="machine-file"
                type="file"
                accept=".json,application/json"
                hidden=true
                {onchange}
            />
            if props.has_own {
                <button class="small" onclick={store.on(PlayMsg::SaveMachine(player))}>
                    {"Save JSON"}
                </button>
                <button class="small" onclick={store.on(PlayMsg::DeleteMachine(player))}>
                    {"Delete this machine"}
                </button>
            }
        </div>
    }
}

fn open_chosen_file(input: &HtmlInputElement, store: &Store) {
    if let Some(files) = input.files()
        && let Some(file) = FileList::from(files).first()
    {
        wasm_bindgen_futures::spawn_local(read_and_open(file.clone(), store.clone()));
    }
    // Without this, choosing the same file again would fire no event.
    input.set_value("");
}

async fn read_and_open(file: File, store: Store) {
    match dom::read_text(&file).await {
        Ok(text) => store.send(PlayMsg::OpenMachine { name: file.name(), text }),
        Err(error) => store.send(Command::error(error)),
    }
}
