//! What a reader may say of a vertex's region.

use casement::internal::solve::Region;

/// From the strongest down.
pub const REGION_WORDS: [(Region, &str); 4] = [
    (Region::Sure, "Sure"),
    (Region::AlmostSure, "Almost sure"),
    (Region::Positive, "Positive"),
    (Region::Lost, "Lost"),
];

pub(super) fn region_words(region: Region) -> Option<&'static str> {
    REGION_WORDS.into_iter().find(|known| known.0 == region).map(|known| known.1)
}

/// What picking a vertex once more makes of it.
pub fn next_region_words(chosen: Option<&String>) -> &'static str {
    let at = REGION_WORDS.iter().position(|known| chosen.is_some_and(|chosen| chosen == known.1));
    REGION_WORDS[at.map_or(0, |at| (at + 1) % REGION_WORDS.len())].1
}
