//! Groups a model's sections of rewards into reward structures.
//!
//! A structure may have a section of state rewards and a section of transition rewards. Sections
//! belong together if they have the same name, from a heading or a file's name, or else the same
//! number.

use rustc_hash::FxHashMap;

use super::companions::Suffix;
use super::section::{ModelSection, SectionKind};

/// The sections of one reward structure.
pub struct RewardSections<'a> {
    /// The name of the structure, or its number if it has no name.
    pub name: String,
    pub sections: Vec<ModelSection<'a>>,
}

/// A section of rewards, with the number of its structure.
struct NumberedSection<'a> {
    number: usize,
    section: ModelSection<'a>,
}

/// The reward structures among `sections`, in order. `model_file` holds the transitions.
pub fn group<'a>(sections: &[ModelSection<'a>], model_file: &str) -> Vec<RewardSections<'a>> {
    let is_in_side_file = |numbered: &NumberedSection<'_>| numbered.section.file != model_file;
    let mut numbered = number_sections(sections, model_file);
    if numbered.iter().all(is_in_side_file) {
        numbered.sort_by_key(|each| each.number);
    }

    // A title in one side file also names the other sections that have its number.
    let mut title_of_number = FxHashMap::default();
    for each in &numbered {
        if let Some(title) = each.section.title
            && is_in_side_file(each)
        {
            title_of_number.insert(each.number, title);
        }
    }

    let mut structures = Vec::new();
    let mut index_of_name = FxHashMap::default();
    for NumberedSection { number, section } in numbered {
        let name = match section.title.or(title_of_number.get(&number).copied()) {
            Some(title) => title.to_owned(),
            None => number.to_string(),
        };
        let index = *index_of_name.entry(name.clone()).or_insert(structures.len());
        if index == structures.len() {
            structures.push(RewardSections { name, sections: Vec::new() });
        }
        structures[index].sections.push(section);
    }
    structures
}

/// Numbers each section of rewards by its file's name, or else by its position among the sections
/// of its kind. A section whose file's name gives it a title comes after all the others.
fn number_sections<'a>(
    sections: &[ModelSection<'a>],
    model_file: &str,
) -> Vec<NumberedSection<'a>> {
    let suffix_of = |section: &ModelSection<'a>| {
        if section.file == model_file { None } else { Suffix::of(model_file, section.file) }
    };
    let reward_sections = sections.iter().filter(|section| section.kind.holds_rewards());
    let any_file_has_suffix = reward_sections
        .clone()
        .any(|section| matches!(suffix_of(section), Some(Suffix::Number(_) | Suffix::Name(_))));

    let mut state_sections = 0;
    let mut transition_sections = 0;
    let mut numbered = Vec::new();
    for mut section in reward_sections.copied() {
        let position = match section.kind {
            SectionKind::StateRewards => &mut state_sections,
            _ => &mut transition_sections,
        };
        *position += 1;

        let number = match suffix_of(&section) {
            Some(Suffix::Number(number)) => number,
            // `m.srew` is not part of the structure in `m1.trew`.
            Some(Suffix::None) if any_file_has_suffix => 0,
            Some(Suffix::Name(name)) => {
                section.title = section.title.or(Some(name));
                usize::MAX
            }
            Some(Suffix::None) | None => *position,
        };
        numbered.push(NumberedSection { number, section });
    }
    numbered
}
