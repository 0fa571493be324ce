//! How a command ends when it does not finish.

use std::io;

use crate::api::Error;

/// Why a command failed, which decides its exit status.
pub enum Failure {
    /// The input is not valid, or the work is past a limit.
    Refused(Error),
    /// The options do not go together, in a way that clap cannot check.
    Usage(&'static str),
    /// Standard output cannot be written.
    Output(io::Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}
