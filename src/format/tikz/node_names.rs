//! The names of the nodes, which are those of the vertices as far as TikZ allows.
//!
//! Most punctuation has a meaning in a TikZ coordinate, or is an active character in some language.
//! So a node's name has only ASCII letters and digits, and a number after a hyphen where two would
//! be alike. A name with a space is therefore free for other uses.

use std::collections::BTreeSet;

use crate::drawing::tex_command;

const LONGEST_NAME: usize = 24;

/// A different name for each vertex or state. A name that is safe stays as it is.
pub fn node_names(names: &[&str]) -> Vec<String> {
    let stems: Vec<_> = names.iter().map(|name| safe_stem(name)).collect();
    let safe_already: BTreeSet<_> = names
        .iter()
        .zip(&stems)
        .filter(|(name, stem)| *name == stem)
        .map(|(_, stem)| stem)
        .collect();

    let mut taken = BTreeSet::new();
    let mut node_names = Vec::new();
    for (name, stem) in names.iter().zip(&stems) {
        let belongs_to_another = name != stem && safe_already.contains(stem);
        let mut number = if belongs_to_another { 2 } else { 1 };
        while !taken.insert((stem, number)) {
            number += 1;
        }
        node_names.push(if number == 1 { stem.clone() } else { format!("{stem}-{number}") });
    }
    node_names
}

/// The name's letters and digits. A Greek letter is spelt out, and a prime becomes `p`.
fn safe_stem(name: &str) -> String {
    let mut stem = String::new();
    for c in name.chars() {
        match c {
            '\'' | '’' | '′' => stem.push('p'),
            _ if c.is_ascii_alphanumeric() => stem.push(c),
            _ => stem += tex_command(c).unwrap_or_default(),
        }
    }
    stem.truncate(LONGEST_NAME);
    if stem.is_empty() { "v".into() } else { stem }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn safe_names_are_kept_and_the_others_stay_distinct() {
        let names = ["v_1", "v1", "v.1", "v1'", "α", r"\beta_2", "漢", "(,)", "7", "a", "a"];
        let expected = ["v1-2", "v1", "v1-3", "v1p", "alpha", "beta2", "v", "v-2", "7", "a", "a-2"];
        assert_eq!(node_names(&names), expected);
    }
}
