//! The `casement` command. `docs/command-line.md` describes it.

mod arguments;
mod commands;
mod convert;
mod failure;
mod progress;
mod stages;
mod terminal;
mod text;

use std::error::Error as _;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;
use failure::Failure;

use crate::format::number::NumberError;

const BAD_INPUT: u8 = 1;
const BAD_USAGE: u8 = 2;

pub fn main() -> ExitCode {
    let arguments = match arguments::Arguments::try_parse() {
        Ok(arguments) => arguments,
        Err(error) => {
            let _ = error.print();
            let past_a_limit = matches!(
                error.source().and_then(|source| source.source()?.downcast_ref()),
                Some(NumberError::PastLimit(..))
            );
            return if past_a_limit { BAD_INPUT } else { error.exit_code() as u8 }.into();
        }
    };
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let outcome = commands::run(arguments.command, &mut out);
    let flushed = out.flush();
    let (message, status) = match outcome.and_then(|()| Ok(flushed?)) {
        Ok(()) => return ExitCode::SUCCESS,
        // The reader has all that it wants, as with `| head`.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Failure::Output(error)) => {
            (format!("the output cannot be written: {error}"), BAD_INPUT)
        }
        Err(Failure::Refused(error)) => (error.to_string(), BAD_INPUT),
        Err(Failure::Usage(message)) => (message.into(), BAD_USAGE),
    };
    terminal::tell("error", &message);
    status.into()
}
