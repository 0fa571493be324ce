//! Moves the files of the extras worker to a folder that is named after their content.
//!
//! Trunk gives a worker's files the same names in every release. With the folder, a page that was
//! opened before a new release can never load that release's jobs.

use std::error::Error;
use std::fs;
use std::path::Path;

use crate::digest::short_hash;

const SCRIPT: &str = "extras.js";
const WASM: &str = "extras_bg.wasm";
const BLANK_ADDRESS: &str = r#"name="casement-extras" content="""#;

/// Moves the files, and returns `html` with the script's new address in it.
pub fn move_to_hashed_folder(site: &Path, html: &str) -> Result<String, Box<dyn Error>> {
    let (before, after) =
        html.split_once(BLANK_ADDRESS).ok_or(format!("index.html lacks {BLANK_ADDRESS}"))?;

    let wasm = fs::read(site.join(WASM))?;
    let folder = format!("extras-{}", short_hash(&wasm));
    fs::create_dir_all(site.join(&folder))?;
    for file in [SCRIPT, WASM] {
        fs::rename(site.join(file), site.join(&folder).join(file))?;
    }
    Ok(format!(r#"{before}name="casement-extras" content="./{folder}/{SCRIPT}"{after}"#))
}
