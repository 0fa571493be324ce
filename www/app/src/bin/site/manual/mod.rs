//! Renders the manual from the repository's Markdown files into the site's `manual/` folder.
//!
//! The README's "Manual" section is the one list of pages. `contents.rs` reads it, and it gives
//! both the contents page and the navigation. `markdown.rs` renders the text of a page, `links.rs`
//! says where each linked file is published, and `frame.rs` puts the navigation around the text.

mod contents;
mod frame;
mod links;
mod markdown;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::fs;
use std::path::Path;

use contents::Contents;

const FOLDER: &str = "manual";
const README: &str = "README.md";
const CONTENTS_PAGE: &str = "index.html";
const STYLESHEET: &str = "manual.css";

/// The content of each file, by its path within the manual's folder.
type Files = BTreeMap<String, Vec<u8>>;

/// Writes the manual of the repository at `repository` into the built site at `site`.
pub fn write(repository: &Path, site: &Path) -> Result<(), Box<dyn Error>> {
    for (name, content) in build(repository)? {
        let path = site.join(FOLDER).join(name);
        if let Some(folder) = path.parent() {
            fs::create_dir_all(folder)?;
        }
        fs::write(path, content)?;
    }
    Ok(())
}

/// Builds the contents page, and every file that can be reached from it by following links.
fn build(repository: &Path) -> Result<Files, Box<dyn Error>> {
    let read = |source: &str| {
        let content = fs::read(repository.join(source));
        content.map_err(|cause| format!("the manual needs {source}: {cause}"))
    };
    let contents = Contents::from_readme(&String::from_utf8(read(README)?)?)?;
    let index = markdown::render(&contents.markdown, README)?;

    let mut files = Files::new();
    files.insert(STYLESHEET.into(), frame::stylesheet().into());
    files.insert(CONTENTS_PAGE.into(), frame::page(CONTENTS_PAGE, &index, &contents).into());

    let mut pending = index.linked_files;
    let mut done = BTreeSet::new();
    while let Some(source) = pending.pop() {
        if !done.insert(source.clone()) {
            continue;
        }
        let address = links::address_of(&source);
        let mut content = read(&source)?;
        if links::is_page(&source) {
            let article = markdown::render(&String::from_utf8(content)?, &source)?;
            content = frame::page(&address, &article, &contents).into();
            pending.extend(article.linked_files);
        }
        if files.insert(address.clone(), content).is_some() {
            return Err(format!("{source} is the second file to be published as {address}").into());
        }
    }
    Ok(files)
}
