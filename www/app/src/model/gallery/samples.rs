//! Games to draw for the cards whose own game only a worker can make: the game that each PRISM
//! model builds, and one exercise of each practice topic. A test compares them with the real ones.

/// The .game text for the model or the topic with this name.
pub(super) fn sample(name: &str) -> Option<&'static str> {
    // Each section starts with a line `--- NAME`.
    let mut sections = include_str!("samples.txt").split("\n--- ").skip(1);
    sections.find_map(|section| section.strip_prefix(name)?.strip_prefix('\n'))
}
