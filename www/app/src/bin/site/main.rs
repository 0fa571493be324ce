//! What building and serving the site needs beyond Trunk, so that neither needs more than Rust.
//!
//! After Trunk has built the site, `first_paint.rs` puts the first round into the page,
//! `styles.rs` trims its styles, `extras.rs` moves the second worker's files, `manual/` renders the
//! manual, and `release.rs` records every file's hash for offline use. `server.rs` serves the
//! result.

mod digest;
mod extras;
mod first_paint;
mod manual;
mod release;
mod server;
mod styles;

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::ExitCode;

const USAGE: &str = "usage:
  site finish             as Trunk's hook: complete index.html, render the manual, then seal
  site seal FOLDER        record the files' hashes for offline use
  site serve FOLDER PORT  serve the files on this machine";

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let arguments: Vec<_> = arguments.iter().map(String::as_str).collect();
    let outcome = match arguments[..] {
        ["finish"] => finish(),
        ["seal", folder] => release::seal(Path::new(folder)),
        ["serve", folder, port] => server::serve(Path::new(folder), port),
        _ => Err(USAGE.into()),
    };

    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) => {
            eprintln!("error: {cause}");
            ExitCode::FAILURE
        }
    }
}

fn finish() -> Result<(), Box<dyn Error>> {
    let folder = std::env::var_os("TRUNK_STAGING_DIR").ok_or("only Trunk runs `site finish`")?;
    let site = Path::new(&folder);
    let page = site.join("index.html");

    let html = fs::read_to_string(&page)?;
    let html = first_paint::fill_in_first_round(&html)?;
    let html = extras::move_to_hashed_folder(site, &html)?;
    fs::write(&page, styles::without_comments(&html))?;
    // Trunk runs its hooks at the root of the repository.
    manual::write(Path::new("."), site)?;
    release::seal(site)
}
