//! Recognises an address that is of no use on any other computer.

/// The hosts that every computer takes to mean itself.
const LOCAL_HOSTS: [&str; 3] = ["localhost", "127.0.0.1", "[::1]"];

/// Whether the page is served from the computer that shows it.
pub fn is_local(page: &str) -> bool {
    let Some((_, from_host)) = page.split_once("://") else { return false };
    LOCAL_HOSTS
        .iter()
        .any(|host| from_host.strip_prefix(host).is_some_and(|rest| rest.starts_with([':', '/'])))
}
