//! Makes a built site into one release: a name in index.html, and each file's hash in the service
//! worker.

use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::Path;

use base64::Engine;
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use sha2::{Digest, Sha256};

const PAGE: &str = "index.html";
const WORKER: &str = "service-worker.js";
const TEMPLATE: &str = include_str!("../../../../offline/service-worker.js");
const BLANK_RELEASE: &str = r#"{ name: "", files: {} }"#;
const STAMP: &str = " data-release=\"";
/// `trunk serve` fills this in as it sends the page, which then matches no hash.
const LIVE_RELOAD: &str = "__TRUNK_ADDRESS__";

/// What a browser escapes in a path, and what would change the path's meaning.
const ESCAPED: &AsciiSet =
    &CONTROLS.add(b' ').add(b'"').add(b'#').add(b'%').add(b'<').add(b'>').add(b'?').add(b'\\');

/// Each file's address, with its integrity hash.
type Files = BTreeMap<String, String>;

/// Sealing again changes nothing, unless a file has changed.
pub fn seal(site: &Path) -> Result<(), Box<dyn Error>> {
    write_release(site).map_err(|cause| format!("cannot seal {}: {cause}", site.display()).into())
}

fn write_release(site: &Path) -> Result<(), Box<dyn Error>> {
    let html = without_stamp(&fs::read_to_string(site.join(PAGE))?);
    let mut files = hashes(site)?;
    // Some hosts redirect index.html to its folder.
    files.insert("./".into(), integrity(html.as_bytes()));
    let digest = Sha256::digest(format!("{TEMPLATE}{}", serde_json::to_string(&files)?));
    let name = format!(
        "release-{}",
        digest[..8].iter().map(|byte| format!("{byte:02x}")).collect::<String>()
    );

    let is_live = html.contains(LIVE_RELOAD);
    let name = if is_live { "live" } else { &name };
    let html = filled(&html, "<html", &format!("<html{STAMP}{name}\""))?;
    files.insert("./".into(), integrity(html.as_bytes()));
    // A release of no files still takes over from one that was stored at this address before.
    files.retain(|_, _| !is_live);
    let release = serde_json::json!({ "name": name, "files": files });
    fs::write(site.join(WORKER), filled(TEMPLATE, BLANK_RELEASE, &release.to_string())?)?;
    Ok(fs::write(site.join(PAGE), html)?)
}

/// Of all but the page and the service worker.
fn hashes(site: &Path) -> Result<Files, Box<dyn Error>> {
    let mut files = Files::new();
    let mut folders = vec![(site.to_owned(), String::new())];
    while let Some((folder, prefix)) = folders.pop() {
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            let name = entry
                .file_name()
                .into_string()
                .map_err(|name| format!("{name:?} is not a UTF-8 name"))?;
            let address = format!("{prefix}{}", utf8_percent_encode(&name, ESCAPED));
            if !is_served(&name) || [PAGE, WORKER].contains(&address.as_str()) {
                continue;
            }
            if entry.path().is_dir() {
                folders.push((entry.path(), address + "/"));
            } else {
                files.insert(address, integrity(&fs::read(entry.path())?));
            }
        }
    }
    Ok(files)
}

/// Hosts keep their own settings and a desktop's litter to themselves, and one missing file stops a
/// whole release.
fn is_served(name: &str) -> bool {
    const KEPT_BACK: [&str; 8] = [
        "CNAME",
        "desktop.ini",
        "firebase.json",
        "netlify.toml",
        "staticwebapp.config.json",
        "Thumbs.db",
        "vercel.json",
        "web.config",
    ];
    !(name.starts_with(['.', '_'])
        || name.ends_with('~')
        || KEPT_BACK.iter().any(|it| it.eq_ignore_ascii_case(name)))
}

fn integrity(content: &[u8]) -> String {
    format!("sha256-{}", base64::engine::general_purpose::STANDARD.encode(Sha256::digest(content)))
}

fn without_stamp(html: &str) -> String {
    let parts =
        html.split_once(STAMP).and_then(|(before, rest)| Some([before, rest.split_once('"')?.1]));
    parts.map_or_else(|| html.into(), |parts| parts.concat())
}

fn filled(text: &str, marker: &str, replacement: &str) -> Result<String, String> {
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

    fn sealed(site: &Path) -> (String, Files) {
        seal(site).unwrap();
        let worker = fs::read_to_string(site.join(WORKER)).unwrap();
        let line = worker.lines().find_map(|line| line.strip_prefix("const RELEASE = ")).unwrap();
        let release: serde_json::Value = serde_json::from_str(line.trim_end_matches(';')).unwrap();
        (
            release["name"].as_str().unwrap().into(),
            serde_json::from_value(release["files"].clone()).unwrap(),
        )
    }

    #[test]
    fn the_list_has_what_hosts_serve_and_nothing_else() {
        let served = ["extras_bg.wasm", "fonts/é #1.woff2", "notes/index.html"];
        let kept_back = [
            "_headers",
            "_redirects",
            ".DS_Store",
            "fonts/.DS_Store",
            ".git/HEAD",
            "CNAME",
            "a/thumbs.db",
        ];
        let site = site_of("list", "<html>", &[&served[..], &kept_back].concat());
        let (_, files) = sealed(&site);
        let addresses = ["./", "extras_bg.wasm", "fonts/%C3%A9%20%231.woff2", "notes/index.html"];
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
        assert_eq!(sealed(&site), ("live".into(), Files::new()));
    }
}
