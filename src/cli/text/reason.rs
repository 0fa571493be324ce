//! What `casement explain` prints.

use std::io::{self, Write};

use super::heading::write_heading;
use crate::api::Reason;
use crate::api::loaded::Loaded;
use crate::cli::terminal::sanitized;

pub fn write_reason(out: &mut impl Write, loaded: &Loaded, reason: &Reason) -> io::Result<()> {
    write_heading(out, loaded)?;
    for line in reason.to_string().lines() {
        writeln!(out, "{}", sanitized(line))?;
    }
    Ok(())
}
