//! Seals a built site as one release: writes the release's name into index.html, and the name and
//! each file's hash into the service worker, which keeps those files for use offline.

use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::Path;

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use crate::digest::{integrity, short_hash};

const PAGE: &str = "index.html";
const WORKER: &str = "service-worker.js";
const TEMPLATE: &str = include_str!("../../../../offline/service-worker.js");
/// What the release replaces in the template.
const BLANK_RELEASE: &str = r#"{ name: "", files: {} }"#;
/// The start of the attribute of `<html>` that holds the release's name.
const STAMP: &str = " data-release=\"";
/// `trunk serve` fills this in as it sends the page, which then matches no hash.
const LIVE_RELOAD: &str = "__TRUNK_ADDRESS__";

/// What a browser escapes in a path, and what would change the path's meaning.
const ESCAPED: &AsciiSet =
    &CONTROLS.add(b' ').add(b'"').add(b'#').add(b'%').add(b'<').add(b'>').add(b'?').add(b'\\');

/// An index.html is listed under the address of its folder, since some hosts redirect it there.
const PAGE_ADDRESS: &str = "./";

/// Each file's address, with its integrity hash.
type FileHashes = BTreeMap<String, String>;

/// Sealing again changes nothing, unless a file has changed.
pub fn seal(site: &Path) -> Result<(), Box<dyn Error>> {
    write_release(site).map_err(|cause| format!("cannot seal {}: {cause}", site.display()).into())
}

fn write_release(site: &Path) -> Result<(), Box<dyn Error>> {
    let unstamped = without_stamp(&fs::read_to_string(site.join(PAGE))?);
    let mut files = FileHashes::new();
    hash_folder(site, "", &mut files)?;
    files.insert(PAGE_ADDRESS.into(), integrity(unstamped.as_bytes()));

    let is_live = unstamped.contains(LIVE_RELOAD);
    let name = if is_live { "live".into() } else { release_name(&files)? };
    let html = replace_marker(&unstamped, "<html", &format!("<html{STAMP}{name}\""))?;
    files.insert(PAGE_ADDRESS.into(), integrity(html.as_bytes()));
    if is_live {
        // A release of no files still takes over from one that was stored at this address before.
        files.clear();
    }

    let release = serde_json::json!({ "name": name, "files": files });
    let worker = replace_marker(TEMPLATE, BLANK_RELEASE, &release.to_string())?;
    fs::write(site.join(WORKER), worker)?;
    fs::write(site.join(PAGE), html)?;
    Ok(())
}

/// A name that changes with any of the files, and with the service worker's code.
fn release_name(files: &FileHashes) -> Result<String, serde_json::Error> {
    let content = format!("{TEMPLATE}{}", serde_json::to_string(files)?);
    Ok(format!("release-{}", short_hash(content.as_bytes())))
}

/// Adds the served files in `folder` and below it, except the page and the service worker. `prefix`
/// is the folder's address.
fn hash_folder(folder: &Path, prefix: &str, files: &mut FileHashes) -> Result<(), Box<dyn Error>> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name();
        let name = name.to_str().ok_or_else(|| format!("{name:?} is not a UTF-8 name"))?;
        let address = format!("{prefix}{}", utf8_percent_encode(name, ESCAPED));
        if !is_served(name) || address == PAGE || address == WORKER {
            continue;
        }

        let path = entry.path();
        if path.is_dir() {
            hash_folder(&path, &format!("{address}/"), files)?;
        } else if name == PAGE {
            files.insert(prefix.into(), integrity(&fs::read(path)?));
        } else {
            files.insert(address, integrity(&fs::read(path)?));
        }
    }
    Ok(())
}

/// Hosts do not serve their own settings, or the files that desktops and editors leave behind.
/// These must stay out of a release, since one missing file stops all of it.
fn is_served(name: &str) -> bool {
    const NOT_SERVED: [&str; 8] = [
        "CNAME",
        "desktop.ini",
        "firebase.json",
        "netlify.toml",
        "staticwebapp.config.json",
        "Thumbs.db",
        "vercel.json",
        "web.config",
    ];
    let is_hidden = name.starts_with(['.', '_']) || name.ends_with('~');
    let is_listed = NOT_SERVED.iter().any(|listed| listed.eq_ignore_ascii_case(name));
    !is_hidden && !is_listed
}

/// The page without the name that an earlier sealing gave it.
fn without_stamp(html: &str) -> String {
    if let Some((before, rest)) = html.split_once(STAMP)
        && let Some((_name, after)) = rest.split_once('"')
    {
        return format!("{before}{after}");
    }
    html.into()
}

fn replace_marker(text: &str, marker: &str, replacement: &str) -> Result<String, String> {
    if text.contains(marker) {
        Ok(text.replacen(marker, replacement, 1))
    } else {
        Err(format!("{marker} is missing"))
    }
}

#[cfg(test)]
mod tests {
    use std::path::PathBuf;

    use super::*;

    fn site_of(test: &str, html: &str, files: &[&str]) -> PathBuf {
        let site =
            Path::new(env!("CARGO_MANIFEST_DIR")).join("../../target/tmp/release").join(test);
        let _ = fs::remove_dir_all(&site);
        for (file, content) in files.iter().map(|file| (*file, "abc")).chain([(PAGE, html)]) {
            fs::create_dir_all(site.join(file).parent().unwrap()).unwrap();
            fs::write(site.join(file), content).unwrap();
        }
        site
    }

    /// Seals the site, and reads the release's name and files back from the service worker.
    fn sealed(site: &Path) -> (String, FileHashes) {
        seal(site).unwrap();
        let worker = fs::read_to_string(site.join(WORKER)).unwrap();
        let line = worker.lines().find_map(|line| line.strip_prefix("const RELEASE = ")).unwrap();
        let release: serde_json::Value = serde_json::from_str(line.trim_end_matches(';')).unwrap();
        let name = release["name"].as_str().unwrap().into();
        let files = serde_json::from_value(release["files"].clone()).unwrap();
        (name, files)
    }

    #[test]
    fn the_list_has_what_hosts_serve_and_nothing_else() {
        let served = ["extras_bg.wasm", "fonts/é #1.woff2", "notes/index.html"];
        let not_served = [
            "_headers",
            "_redirects",
            ".DS_Store",
            "fonts/.DS_Store",
            ".git/HEAD",
            "CNAME",
            "a/thumbs.db",
        ];
        let site = site_of("list", "<html>", &[&served[..], &not_served].concat());
        let (_, files) = sealed(&site);
        let addresses = ["./", "extras_bg.wasm", "fonts/%C3%A9%20%231.woff2", "notes/"];
        assert_eq!(files.keys().collect::<Vec<_>>(), addresses);
        assert_eq!(files[served[0]], "sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=");
        assert_eq!(files["./"], integrity(&fs::read(site.join(PAGE)).unwrap()));
    }

    #[test]
    fn the_name_changes_only_with_a_served_file() {
        let site = site_of("name", "<html lang=\"en\">", &["app.js"]);
        let first = sealed(&site);
        fs::write(site.join("_headers"), "/*").unwrap();
        assert_eq!(sealed(&site), first);
        fs::write(site.join("app.js"), "new").unwrap();
        let (name, _) = sealed(&site);
        assert_ne!(name, first.0);
        assert_eq!(
            fs::read_to_string(site.join(PAGE)).unwrap(),
            format!("<html data-release=\"{name}\" lang=\"en\">")
        );
    }

    #[test]
    fn nothing_is_stored_under_live_reload() {
        let site = site_of("live", "<html><script>'{{__TRUNK_ADDRESS__}}'</script>", &["app.js"]);
        assert_eq!(sealed(&site), ("live".into(), FileHashes::new()));
    }
}
