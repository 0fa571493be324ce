//! What building and serving the site needs beyond Trunk, so that neither needs more than Rust.

mod extras;
mod first_paint;
mod release;
mod server;

use std::error::Error;
use std::path::Path;
use std::process::ExitCode;

const USAGE: &str = "usage:
  site finish             as Trunk's hook: draw the landing game into index.html, then seal
  site seal FOLDER        record the files' hashes for offline use
  site serve FOLDER PORT  serve the files on this machine";

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let outcome = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["finish"] => finish(),
        ["seal", folder] => release::seal(Path::new(folder)),
        ["serve", folder, port] => server::serve(Path::new(folder), port),
        _ => Err(USAGE.into()),
    };
    outcome
        .inspect_err(|cause| eprintln!("error: {cause}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn finish() -> Result<(), Box<dyn Error>> {
    let folder = std::env::var_os("TRUNK_STAGING_DIR").ok_or("only Trunk runs `site finish`")?;
    let page = Path::new(&folder).join("index.html");
    let html = first_paint::drawn_into(&std::fs::read_to_string(&page)?)?;
    std::fs::write(&page, extras::file_away(Path::new(&folder), &html)?)?;
    release::seal(Path::new(&folder))
}
