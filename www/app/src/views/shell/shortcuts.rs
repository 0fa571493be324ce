//! The help dialog, which lists every keyboard shortcut.

use yew::prelude::*;

use crate::model::command::Command;
use crate::views::store::use_store;
use crate::views::widgets::{MANUAL, Modal};

struct ShortcutSection {
    title: &'static str,
    /// Each row's keys, separated by spaces, and what they do.
    rows: &'static [(&'static str, &'static str)],
}

const SECTIONS: &[ShortcutSection] = &[
    ShortcutSection {
        title: "Anywhere",
        rows: &[
            ("Ctrl+Z", "Undo"),
            ("Ctrl+Shift+Z", "Redo"),
            ("Ctrl+O", "Open a file"),
            ("Ctrl+S", "Save as a file"),
            ("Alt+N", "New game"),
            ("Alt+H", "Hide or reveal the answers"),
            ("/", "Go to the canvas"),
            ("?", "This sheet"),
        ],
    },
    ShortcutSection {
        title: "Getting around the canvas",
        rows: &[
            ("← ↑ → ↓", "Select the next vertex that way"),
            ("Alt+G", "Go to a vertex by name"),
            ("Alt+O", "Select the next edge out"),
            ("Alt+A", "Let the arrows add to the selection"),
            ("Ctrl+A", "Select all"),
            ("Esc", "Select nothing"),
            ("+ − Alt+F", "Zoom in, zoom out, fit"),
            ("Ctrl+arrows", "Pan"),
        ],
    },
    ShortcutSection {
        title: "Drawing, with Edit on",
        rows: &[
            ("Alt+C Alt+B Alt+D", "Add a circle, a box or a diamond"),
            ("Alt+Shift+C …B …D", "Change the owner"),
            ("Alt+E", "Add an edge, to a vertex by name"),
            ("Alt+L", "Add a loop"),
            ("a…z", "Rename the selected vertex: just type"),
            ("Enter F2", "Edit the name, or the payoff and probability"),
            ("Shift+arrows", "Move vertices, bend an edge, turn a loop"),
            ("Alt+S Alt+T", "Make it the start, or a target"),
            ("Ctrl+C Ctrl+X Ctrl+V", "Copy, cut, paste"),
            ("Ctrl+D", "Duplicate"),
            ("Delete", "Delete"),
            ("Alt+Y", "Tidy"),
        ],
    },
    ShortcutSection {
        title: "In the Play tab",
        rows: &[
            (".", "Step, or go to your choices"),
            (",", "Back"),
            ("Alt+P", "Run or pause"),
            ("Alt+R", "Restart"),
            ("Alt+Shift+R", "Play from here: the selected vertex"),
        ],
    },
    ShortcutSection {
        title: "In the Algorithm tab",
        rows: &[
            (". ,", "Step, or step back, over any call"),
            ("> <", "Step, or step back, into a call"),
            ("U", "Step out of this call"),
            ("R Shift+R", "Go to the first step, or the last"),
        ],
    },
    ShortcutSection {
        title: "While presenting",
        rows: &[
            ("→ ↓ PageDown", "Reveal the answers, then go on"),
            ("← ↑ PageUp", "Hide them again, then go back"),
            ("B .", "Blank the screen"),
            ("Shift+→", "Give an arrow key to the canvas or a control"),
            ("Esc", "Stop presenting"),
        ],
    },
    ShortcutSection {
        title: "With the pointer",
        rows: &[
            ("drag Shift+click", "Select several"),
            ("wheel Space+drag", "Pan"),
            ("Alt+drag", "Move without snapping"),
            ("Ctrl+wheel pinch", "Zoom"),
        ],
    },
];

#[component]
pub fn ShortcutSheet() -> Html {
    let onclose = use_store().on(Command::ShowDialog(None));
    html! {
        <Modal title="Help and shortcuts" wide=true {onclose}>
            <p>
                {"A token moves along the edges for ever. Player 1 moves it at circles, Player 2 \
                  at boxes, and chance at diamonds. "}
                {"A window opens at every step, and closes once the mean of the payoffs since then \
                  reaches the threshold."}
            </p>
            <p>
                {"The "}
                <a href={MANUAL} target="_blank">{"Manual"}</a>
                {" has a tutorial, and explains every tab and file format."}
            </p>
            <div class="shortcuts">{for SECTIONS.iter().map(section)}</div>
            <p class="quiet">
                {"Alt can be left out unless one vertex is selected. On a Mac, Ctrl is ⌘ and Alt \
                  is ⌥. Casement follows Laurent Doyen, Pranshu Gaba and Shibashis Guha, "}
                <cite>{"Stochastic Window Mean-Payoff Games"}</cite>
                {", Logical Methods in Computer Science 21(2):19, 2025."}
            </p>
        </Modal>
    }
}

fn section(section: &ShortcutSection) -> Html {
    html! {
        <section>
            <h3>{section.title}</h3>
            <dl>{for section.rows.iter().map(|&(keys, action)| row(keys, action))}</dl>
        </section>
    }
}

fn row(keys: &'static str, action: &'static str) -> Html {
    html! {
        <div>
            <dt>{for keys.split(' ').map(|key| html! { <kbd>{key}</kbd> })}</dt>
            <dd>{action}</dd>
        </div>
    }
}
