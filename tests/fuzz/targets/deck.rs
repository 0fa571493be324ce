#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| playground::fuzzing::deck(bytes));
