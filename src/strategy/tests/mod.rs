//! Tests of the constructions, of the check, and of machine files.

mod checking;
mod constructions;
mod files;
