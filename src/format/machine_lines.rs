//! A person's own machines in a .game file: one comment each, `#machine JSON`, which every release
//! can pass over.

use super::lines::lines;
use super::model_file::is_marked;
use crate::strategy::MachineFile;

const MARK: &str = "#machine ";
/// The same in a model in the PRISM language.
const MODEL_MARK: &str = "//machine ";

pub fn attach(text: &str, machines: &[MachineFile]) -> String {
    let (mut file, mark) = (text.to_owned(), if is_marked(text) { MODEL_MARK } else { MARK });
    for machine in machines {
        let json = serde_json::to_string(machine).expect("strings and numbers always make JSON");
        let gap = if file.is_empty() || file.ends_with(['\n', '\r']) { "" } else { "\n" };
        file.extend([gap, mark, &json, "\n"]);
    }
    file
}

pub struct Detached {
    pub text: String,
    pub machines: Vec<MachineFile>,
    /// For each machine that could not be taken, why. Its line stays in the text.
    pub troubles: Vec<String>,
}

pub fn detach(file: &str) -> Detached {
    let mut found = Detached {
        text: String::with_capacity(file.len()),
        machines: Vec::new(),
        troubles: Vec::new(),
    };
    for line in lines(file) {
        let json = line
            .text
            .strip_prefix(MARK)
            .or_else(|| line.text.strip_prefix(MODEL_MARK))
            .filter(|json| json.trim_start().starts_with('{'));
        match json.map(|json| read(json, &found.machines)) {
            Some(Ok(machine)) => found.machines.push(machine),
            trouble => {
                found.troubles.extend(
                    trouble.and_then(Result::err).map(|why| format!("Line {}: {why}", line.number)),
                );
                found.text.extend([line.text, line.ending]);
            }
        }
    }
    found
}

fn read(json: &str, earlier: &[MachineFile]) -> Result<MachineFile, String> {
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
        let Detached { text, machines, troubles } = detach(FROZEN);
        assert_eq!((machines.len(), troubles.len()), (1, 0));
        let game = game::read(&text).unwrap().to_game().unwrap();
        assert_eq!(machines[0].to_machine(&game).unwrap().transitions.len(), 2);
        assert_eq!(attach(&text, &machines), FROZEN);
        assert_eq!(game::read(FROZEN), game::read(&text));
        assert_eq!(detach(&FROZEN.replace('\n', "\r\n")).machines, machines);
    }

    #[test]
    fn a_damaged_machine_is_named_and_stays_in_the_text() {
        let damaged = FROZEN.replace("\"states\"", "states");
        let Detached { text, machines, troubles } = detach(&format!("#machine notes\n{damaged}"));
        assert!(text.ends_with(&damaged) && machines.is_empty());
        assert!(
            matches!(&troubles[..], [only] if only.starts_with("Line 8: This is not a machine")),
            "{troubles:?}"
        );
    }
}
