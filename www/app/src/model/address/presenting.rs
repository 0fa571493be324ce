//! Marks an entry of the browser's history as presented, so that a reload goes on presenting.
//!
//! The mark is a prefix of the entry's key. It is no part of the address, so no link carries it.

const PREFIX: &str = "presenting:";

/// The key of a presented entry, whose key would otherwise be `key`.
pub fn marked_key(key: Option<&str>) -> String {
    format!("{PREFIX}{}", key.unwrap_or_default())
}

/// Removes the mark from an entry's key, and returns whether it had one.
pub fn take_presenting_mark(key: &mut Option<String>) -> bool {
    let Some(rest) = key.as_deref().and_then(|key| key.strip_prefix(PREFIX)) else { return false };
    *key = Some(rest.into());
    true
}
