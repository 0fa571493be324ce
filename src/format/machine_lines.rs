//! Keeps the user's own strategy machines inside a game's file.
//!
//! Each machine is one comment line, `#machine JSON`, so every release can read the file, whether
//! or not it knows about machines.

use super::lines::lines;
use super::model_file::has_directives;
use crate::strategy::MachineFile;

/// What starts a machine's line in a .game file.
const GAME_PREFIX: &str = "#machine ";
/// What starts a machine's line in a model in the PRISM language.
const MODEL_PREFIX: &str = "//machine ";

/// The text with a line added at its end for each machine.
pub fn attach(text: &str, machines: &[MachineFile]) -> String {
    let prefix = if has_directives(text) { MODEL_PREFIX } else { GAME_PREFIX };
    let mut file = text.to_owned();
    for machine in machines {
        if !file.is_empty() && !file.ends_with(['\n', '\r']) {
            file.push('\n');
        }
        let json = serde_json::to_string(machine).expect("strings and numbers always make JSON");
        file.extend([prefix, &json, "\n"]);
    }
    file
}

/// A file, split into its game and its machines.
pub struct Detached {
    /// The file without the lines of `machines`.
    pub text: String,
    /// The machines that could be read, at most one for each player.
    pub machines: Vec<MachineFile>,
    /// A message for each machine that could not be read. Its line stays in `text`.
    pub errors: Vec<String>,
}

/// Takes the machines out of a file. This undoes [`attach`].
pub fn detach(file: &str) -> Detached {
    let mut text = String::with_capacity(file.len());
    let mut machines = Vec::new();
    let mut errors = Vec::new();
    for line in lines(file) {
        if let Some(json) = machine_json(line.text) {
            match read_machine(json, &machines) {
                Ok(machine) => {
                    machines.push(machine);
                    continue;
                }
                Err(message) => errors.push(format!("Line {}: {message}", line.number)),
            }
        }
        text.extend([line.text, line.ending]);
    }
    Detached { text, machines, errors }
}

/// The JSON in a machine's line, or `None` for any other line.
fn machine_json(line: &str) -> Option<&str> {
    let json = line.strip_prefix(GAME_PREFIX).or_else(|| line.strip_prefix(MODEL_PREFIX))?;
    json.trim_start().starts_with('{').then_some(json)
}

fn read_machine(json: &str, earlier: &[MachineFile]) -> Result<MachineFile, String> {
    let machine = MachineFile::parse(json).map_err(|error| error.to_string())?;
    let player = machine.checked_owner().map_err(|error| error.to_string())?;
    if earlier.iter().any(|other| other.player == machine.player) {
        return Err(format!("This is a second machine for {}.", player.label()));
    }
    Ok(machine)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::game;

    const FROZEN: &str = include_str!("../../tests/data/frozen/with-machines.game");

    #[test]
    fn the_frozen_file_opens_with_its_machine() {
        let Detached { text, machines, errors } = detach(FROZEN);
        assert_eq!((machines.len(), errors.len()), (1, 0));
        let game = game::read(&text).unwrap().to_game().unwrap();
        assert_eq!(machines[0].to_machine(&game).unwrap().transitions.len(), 2);
        assert_eq!(attach(&text, &machines), FROZEN);
        assert_eq!(game::read(FROZEN), game::read(&text));
        assert_eq!(detach(&FROZEN.replace('\n', "\r\n")).machines, machines);
    }

    #[test]
    fn a_damaged_machine_is_named_and_stays_in_the_text() {
        let damaged = FROZEN.replace("\"states\"", "states");
        let Detached { text, machines, errors } = detach(&format!("#machine notes\n{damaged}"));
        assert!(text.ends_with(&damaged) && machines.is_empty());
        assert!(
            matches!(&errors[..], [only] if only.starts_with("Line 8: This is not a machine")),
            "{errors:?}"
        );
    }
}
