//! Wording that the notes of several figures share. A note tells the user what a figure leaves out.

use crate::game::plain_list;

/// The names in quotation marks, as a list in a sentence. `None` if there are no names.
pub fn quoted_list<'a>(names: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let list = plain_list(names.into_iter().map(|name| format!("“{name}”")));
    if list.is_empty() { None } else { Some(list) }
}

/// The note that lists the names which a figure has shortened, if there are any.
pub fn shortened_names<'a>(names: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let names = quoted_list(names)?;
    Some(format!("Long names are shortened: {names}."))
}
