//! One file with every entry in it. Restoring it adds what is missing, and overwrites nothing.

use std::collections::BTreeMap;

use casement::internal::format::saved::SavedGame;
use casement::internal::game::number::counted;
use serde::{Deserialize, Serialize};

use super::backend::{Backend, EntryKind, StorageError};
use super::games::{self, StoredGame};
use super::settings::{self, PROGRESS_KEY};
use crate::lessons::LessonProgress;
use crate::model::work::Work;

const VERSION: u32 = 1;
const OUR_PREFIX: &str = "casement.";

#[derive(Serialize, Deserialize)]
struct Backup {
    casement_backup: u32,
    #[serde(default)]
    entries: BTreeMap<String, String>,
}

pub fn is_backup(text: &str) -> bool {
    text.trim_start()
        .strip_prefix('{')
        .is_some_and(|rest| rest.trim_start().starts_with("\"casement_backup\""))
}

/// `unsaved` are games that the store had no room for.
pub fn write(store: &mut dyn Backend, unsaved: &[Work]) -> String {
    let keys =
        store.keys().unwrap_or_default().into_iter().filter(|key| key.starts_with(OUR_PREFIX));
    let mut entries: BTreeMap<_, _> =
        keys.filter_map(|key| Some((key.clone(), store.get(&key)?))).collect();
    for work in unsaved {
        let game = work.to_saved(store.now());
        entries.insert(store.fresh_key(EntryKind::Game), game.write());
    }
    serde_json::to_string_pretty(&Backup { casement_backup: VERSION, entries })
        .expect("strings always make JSON")
}

/// Says what came of it, either way.
pub fn restore(store: &mut dyn Backend, text: &str) -> Result<String, String> {
    let Backup { casement_backup: version, entries } =
        serde_json::from_str(text).map_err(|error| format!("this backup is damaged ({error})"))?;
    if version != VERSION {
        return Err(format!(
            "this backup is of version {version}; open it in a newer release of Casement"
        ));
    }
    let (mut added, mut decks, mut present) = (0, 0, 0);
    let merged = [EntryKind::Game, EntryKind::Binned].into_iter().try_for_each(|kind| {
        let mut here = games::list(store, EntryKind::Game)?;
        if kind == EntryKind::Binned {
            here.extend(games::list(store, kind)?);
        }
        for (key, raw) in entries.iter().filter(|(key, _)| EntryKind::of(key) == Some(kind)) {
            let is_new = !is_among(raw, &here);
            if is_new {
                add(store, kind, key, raw, entries.get(&EntryKind::Versions.key_beside(key)))?;
            }
            let of_its_kind = if SavedGame::read(raw).is_ok_and(|saved| saved.deck) {
                &mut decks
            } else {
                &mut added
            };
            *if is_new { of_its_kind } else { &mut present } +=
                usize::from(kind == EntryKind::Game);
        }
        Ok(())
    });
    let restored = match decks {
        0 => format!("{} restored", counted(added, "game was", "games were")),
        _ => format!(
            "{} and {} were restored",
            counted(added, "game", "games"),
            counted(decks, "deck", "decks")
        ),
    };
    let stopped =
        |error: StorageError| format!("the backup is not all here, since {error}: {restored}");
    merged.and_then(|()| restore_settings(store, &entries)).map_err(stopped)?;
    Ok(if present == 0 {
        restored
    } else {
        format!("{restored}, and {} here already", counted(present, "was", "were"))
    })
}

fn is_among(raw: &str, here: &[StoredGame]) -> bool {
    let game = SavedGame::read(raw);
    here.iter().any(|stored| match (&stored.game, &game) {
        (Ok(stored), Ok(game)) => stored.has_content_of(game),
        _ => stored.raw == raw,
    })
}

fn add(
    store: &mut dyn Backend,
    kind: EntryKind,
    key: &str,
    raw: &str,
    versions: Option<&String>,
) -> Result<(), StorageError> {
    let is_taken = [EntryKind::Game, EntryKind::Binned]
        .iter()
        .any(|kind| store.get(&kind.key_beside(key)).is_some());
    let key = if is_taken { store.fresh_key(kind) } else { key.to_owned() };
    store.set(&key, raw)?;
    versions.map_or(Ok(()), |versions| store.set(&EntryKind::Versions.key_beside(&key), versions))
}

fn restore_settings(
    store: &mut dyn Backend,
    entries: &BTreeMap<String, String>,
) -> Result<(), StorageError> {
    for (key, raw) in entries
        .iter()
        .filter(|(key, _)| key.starts_with(OUR_PREFIX) && EntryKind::of(key).is_none())
    {
        if key == PROGRESS_KEY {
            settings::change_progress(store, |progress| progress.merge(LessonProgress::read(raw)));
        } else if store.get(key).is_none() {
            store.set(key, raw)?;
        }
    }
    Ok(())
}
