//! Icons. They are hidden from screen readers, so whatever holds one must also have words.

use casement::internal::drawing::outline;
use casement::internal::game::Owner;
use casement::internal::solve::Region;
use yew::html::IntoPropValue;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Icon {
    Check,
    Close,
    Copy,
    Down,
    Download,
    Edge,
    Eye,
    EyeShut,
    Info,
    Link,
    Minus,
    Pencil,
    Plus,
    Pointer,
    Redo,
    Several,
    Trash,
    Undo,
}

impl Icon {
    /// The SVG path, in a square of 20 by 20.
    fn path(self) -> &'static str {
        match self {
            Self::Check => "M4 10.5l4 4 8-9",
            Self::Close => "M5 5l10 10M15 5L5 15",
            Self::Copy => "M7.5 7.5h9v9h-9zM12.5 4.5v-1h-9v9h1",
            Self::Down => "M6 8.5l4 4 4-4",
            Self::Download => "M10 3.5v9M6 9l4 4 4-4M4 16.5h12",
            Self::Edge => "M2.5 10h14M12 5.5l4.5 4.5-4.5 4.5",
            Self::Eye => "M2 10q8-11 16 0-8 11-16 0zM12 10a2 2 0 1 1-4 0 2 2 0 0 1 4 0z",
            Self::EyeShut => "M2 10q8-11 16 0-8 11-16 0zM4 17L16 3",
            Self::Info => "M17.5 10a7.5 7.5 0 1 1-15 0 7.5 7.5 0 0 1 15 0zM10 9.5v4.2M10 6.4v.1",
            Self::Link => {
                "M8 12l4-4M9 6l1.5-1.5a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.5 1.5a3.5 3.5 0 0 1-5-5L6 9"
            }
            Self::Minus => "M5 10h10",
            Self::Pencil => "M4 16l1-4 8-8 3 3-8 8z",
            Self::Plus => "M5 10h10M10 5v10",
            Self::Pointer => "M5 3l11 7-5 1.5L8 17z",
            Self::Redo => "M13 4l4 4-4 4M17 8H7.5a4 4 0 0 0 0 8H11",
            Self::Several => "M3 6V3h3M14 3h3v3M17 14v3h-3M6 17H3v-3M7 10h6M10 7v6",
            Self::Trash => "M3.5 6h13M8 6V3.5h4V6M5.5 6l.8 10.5h7.4l.8-10.5",
            Self::Undo => "M7 4L3 8l4 4M3 8h9.5a4 4 0 0 1 0 8H9",
        }
    }
}

impl From<Icon> for Html {
    fn from(icon: Icon) -> Self {
        html! {
            <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
                <path d={icon.path()} />
            </svg>
        }
    }
}

impl IntoPropValue<Html> for Icon {
    fn into_prop_value(self) -> Html {
        self.into()
    }
}

/// The shape of this owner's vertices.
pub fn owner_icon(owner: Owner) -> Html {
    html! {
        <svg class="icon owner" viewBox="-34 -34 68 68" aria-hidden="true">
            <path d={outline(owner, 0.0)} />
        </svg>
    }
}

/// A swatch of this region's colour.
pub fn region_icon(region: Region) -> Html {
    html! { <span class={classes!("swatch", region.keyword())} aria-hidden="true" /> }
}
