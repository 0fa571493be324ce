//! Trunk gives a worker's files the same names in every release. They move to a folder that is
//! named after their content, so that a page that was opened before a new release can never load
//! that release's jobs.

use std::error::Error;
use std::fs;
use std::path::Path;

use sha2::{Digest, Sha256};

const SCRIPT: &str = "extras.js";
const WASM: &str = "extras_bg.wasm";
const BLANK_ADDRESS: &str = r#"name="casement-extras" content="""#;

/// Returns `html` with the script's address in it.
pub fn file_away(site: &Path, html: &str) -> Result<String, Box<dyn Error>> {
    let (before, after) =
        html.split_once(BLANK_ADDRESS).ok_or(format!("index.html lacks {BLANK_ADDRESS}"))?;
    let digest = Sha256::digest(fs::read(site.join(WASM))?);
    let folder = format!(
        "extras-{}",
        digest[..8].iter().map(|byte| format!("{byte:02x}")).collect::<String>()
    );
    fs::create_dir_all(site.join(&folder))?;
    for file in [SCRIPT, WASM] {
        fs::rename(site.join(file), site.join(&folder).join(file))?;
    }
    Ok(format!(r#"{before}name="casement-extras" content="./{folder}/{SCRIPT}"{after}"#))
}
