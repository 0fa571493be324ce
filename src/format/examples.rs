//! The example games and models, which are compiled in from `www/games` and `www/models`.

/// Pairs each name with the text of `www/games/NAME.game`.
macro_rules! bundle {
    ($($name:literal),*) => {
        &[$(($name, include_str!(concat!("../../www/games/", $name, ".game")))),*]
    };
}

/// Each game's name and text, with the paper's figures first and in its order.
pub const ALL: &[(&str, &str)] = bundle![
    "fig1",
    "fig2a",
    "fig2b",
    "fig3",
    "fig4",
    "fig5",
    "fig6",
    "fig7",
    "fig10",
    "fig11",
    "supplier",
    "fair-coin",
    "three-answers",
    "safe-or-bold",
    "better-loop"
];

/// The name and text of each model in the PRISM language.
pub const MODELS: &[(&str, &str)] = &[
    ("press", include_str!("../../www/models/press.prism")),
    ("resend", include_str!("../../www/models/resend.prism")),
    ("courier", include_str!("../../www/models/courier.prism")),
];

/// The game that the playground shows when it has no other to open.
pub const DEFAULT: &str = "supplier";

/// The text of the game or model with this name, in any case.
pub fn find(name: &str) -> Option<&'static str> {
    let (_, text) = ALL.iter().chain(MODELS).find(|(known, _)| known.eq_ignore_ascii_case(name))?;
    Some(text)
}

/// For each game that has a second layout for phones: the game's own text, and a text that gives
/// the positions and curves of that layout.
pub fn narrow_layouts() -> impl Iterator<Item = (&'static str, &'static str)> {
    // Each section starts with a line `--- NAME`.
    let sections = include_str!("../../www/games/narrow-layouts.txt").split("\n--- ").skip(1);
    sections.filter_map(|section| {
        let (name, layout) = section.split_once('\n')?;
        Some((find(name)?, layout))
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_file_is_bundled_and_is_a_game() {
        let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/www/games")).unwrap();
        for path in files
            .map(|file| file.unwrap().path())
            .filter(|path| path.extension().unwrap() == "game")
        {
            let text = super::find(path.file_stem().unwrap().to_str().unwrap()).unwrap();
            assert_eq!(crate::format::game::read(text).err(), None);
        }
    }
}
