//! Finds the file that a Markdown link names, and the address at which the manual publishes it.
//!
//! A *source* is a file's path from the root of the repository, with `/` between its parts. An
//! *address* is relative to the manual's folder, which holds all the pages side by side.

use super::README;

/// The keys with which a link to the playground opens something that is bundled with it.
const PLAYGROUND_KEYS: [&str; 3] = ["#example=", "#lesson=", "#practice="];

pub fn is_page(source: &str) -> bool {
    source.ends_with(".md")
}

/// The source that `path` names when it is written in the file `from`.
pub fn resolve(path: &str, from: &str) -> Result<String, String> {
    let mut parts: Vec<_> = from.split('/').collect();
    parts.pop();
    for part in path.split('/') {
        match part {
            "." => {}
            ".." => {
                parts
                    .pop()
                    .ok_or_else(|| format!("{from} links to {path}, outside the project"))?;
            }
            name => parts.push(name),
        }
    }
    Ok(parts.join("/"))
}

/// Where a source is published. A file that is neither a page nor a picture gets the extension
/// `.txt`, so that a browser shows it and does not download it.
pub fn address_of(source: &str) -> String {
    if source == README {
        return "about.html".into();
    }
    let name = source.strip_prefix("docs/").unwrap_or(source).to_lowercase();
    if let Some(stem) = name.strip_suffix(".md") {
        format!("{}.html", stem.replace('/', "-"))
    } else if name.ends_with(".png") || name.ends_with(".svg") || name.ends_with(".txt") {
        name
    } else {
        format!("{name}.txt")
    }
}

/// The address in the playground, if `code` is a fragment such as `#example=fig1`. Capitals mark
/// a placeholder, as in `#lesson=NAME`, which opens nothing.
pub fn playground_address(code: &str) -> Option<String> {
    let is_fragment = PLAYGROUND_KEYS.iter().any(|key| code.starts_with(key));
    let has_placeholder = code.ends_with('=') || code.contains(char::is_uppercase);
    (is_fragment && !has_placeholder).then(|| format!("../{code}"))
}
