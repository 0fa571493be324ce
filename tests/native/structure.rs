//! Holds the shape of both crates: each folder imports only from those above it, and no files
//! import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// A crate of the workspace, and the order in which its `lib.rs` must declare its folders.
struct Crate {
    source_folder: &'static str,
    order: &'static [&'static str],
}

const CRATES: [Crate; 2] = [
    Crate {
        source_folder: "src",
        order: &[
            "game", "verify", "solve", "strategy", "reason", "play", "drawing", "format", "editor",
            "api", "cli",
        ],
    },
    Crate { source_folder: "www/app/src", order: &["lessons", "model", "views", "browser"] },
];

impl Crate {
    fn root(&self) -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR")).join(self.source_folder)
    }
}

/// A module, or an item, by its path from the crate's root.
type ItemPath = Vec<String>;

#[derive(Default)]
struct File {
    /// What each `use` brings in, by its name here.
    imports: BTreeMap<String, ItemPath>,
    /// The paths that the file relies on. To re-export a name is not to rely on it.
    mentions: Vec<ItemPath>,
}

/// The words and signs of the code, without comments, strings, or the tests at its end.
fn tokens(source: &str) -> Vec<&str> {
    let mut rest = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let mut tokens = Vec::new();
    while let Some(first) = rest.chars().next() {
        let is_word = |c: char| c.is_alphanumeric() || c == '_';
        let past = |from: usize, end: &str| {
            rest[from..].find(end).map_or(rest.len(), |at| from + at + end.len())
        };
        let (length, is_token) = match first {
            '/' if rest.starts_with("//") => (past(0, "\n"), false),
            'r' if rest.starts_with("r#\"") => (past(3, "\"#"), false),
            'r' if rest.starts_with("r\"") => (past(2, "\""), false),
            '\'' if rest.starts_with("'\\") => (past(3, "'"), false),
            '\'' if rest.chars().nth(2) == Some('\'') => (past(1, "'"), false),
            '"' => {
                let mut escaped = true;
                let is_end = |c| {
                    let is_end = !escaped && c == '"';
                    escaped = !escaped && c == '\\';
                    is_end
                };
                (rest.find(is_end).map_or(rest.len(), |at| at + 1), false)
            }
            ':' if rest.starts_with("::") => (2, true),
            _ if is_word(first) => (rest.find(|c| !is_word(c)).unwrap_or(rest.len()), true),
            _ => (first.len_utf8(), !first.is_whitespace()),
        };
        if is_token {
            tokens.push(&rest[..length]);
        }
        rest = &rest[length..];
    }
    tokens
}

/// The names and paths in the tree that follows a `use`.
fn use_tree(tokens: &[&str]) -> Vec<(String, ItemPath)> {
    let mut found = Vec::new();
    let mut path = ItemPath::new();
    // The length of the path at each open brace.
    let mut depths = vec![0];
    for (index, &token) in tokens.iter().enumerate() {
        match token {
            "{" => depths.push(path.len()),
            "}" => drop(depths.pop()),
            "," => path.truncate(depths[depths.len() - 1]),
            "::" | "as" => {}
            _ => {
                let is_alias = index > 0 && tokens[index - 1] == "as";
                if token != "self" && !is_alias {
                    path.push(token.to_owned());
                }
                if matches!(tokens.get(index + 1), None | Some(&"," | &"}")) {
                    let name = if token == "self" { &path[path.len() - 1] } else { token };
                    found.push((name.to_owned(), path.clone()));
                }
            }
        }
    }
    found
}

impl File {
    fn read(source: &str) -> Self {
        let tokens = tokens(source);
        let mut file = Self::default();
        let mut at = 0;
        while at < tokens.len() {
            let before = if at == 0 { "" } else { tokens[at - 1] };
            if tokens[at] == "use" && tokens[at + 1] != "<" {
                let length = tokens[at..].iter().position(|&token| token == ";").unwrap();
                let tree = use_tree(&tokens[at + 1..at + length]);
                let is_reexport = matches!(before, "pub" | ")");
                if !is_reexport {
                    file.mentions.extend(tree.iter().map(|(_, path)| path.clone()));
                }
                file.imports.extend(tree);
                at += length;
            } else if !matches!(before, "mod" | "." | "::" | "$") {
                let joints =
                    tokens[at + 1..].iter().step_by(2).take_while(|&&token| token == "::").count();
                if joints > 0
                    || tokens[at].starts_with(char::is_uppercase)
                    || tokens.get(at + 1) == Some(&"(")
                {
                    file.mentions.push(
                        tokens[at..=at + 2 * joints].iter().step_by(2).map(|&s| s.into()).collect(),
                    );
                }
            }
            at += 1;
        }
        file
    }
}

struct Sources(BTreeMap<ItemPath, File>);

impl Sources {
    fn read(root: PathBuf) -> Self {
        let mut files = BTreeMap::new();
        let mut pending = vec![(root, ItemPath::new())];
        while let Some((path, module)) = pending.pop() {
            if path.is_dir() {
                for entry in fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()) {
                    match entry.file_stem().unwrap().to_str().unwrap() {
                        "tests" | "testing" | "bin" => {}
                        "mod" | "lib" => pending.push((entry, module.clone())),
                        name => {
                            pending.push((entry.clone(), [&module[..], &[name.into()]].concat()))
                        }
                    }
                }
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                files.insert(
                    module,
                    File::read(&fs::read_to_string(path).unwrap().replace('\r', "")),
                );
            }
        }
        Self(files)
    }

    /// The file that defines what a path names, seen from a module. Re-exports are followed.
    fn resolve(&self, from: &[String], path: &[String]) -> ItemPath {
        let Some((first, rest)) = path.split_first() else { return from.to_vec() };
        let child = [from, std::slice::from_ref(first)].concat();
        match (first.as_str(), self.0[from].imports.get(first)) {
            ("crate", _) => self.resolve(&[], rest),
            ("super", _) => self.resolve(&from[..from.len().saturating_sub(1)], rest),
            (_, Some(import))
                if import[0] != *first && (rest.is_empty() || !self.0.contains_key(&child)) =>
            {
                self.resolve(from, &[import, rest].concat())
            }
            _ if self.0.contains_key(&child) => self.resolve(&child, rest),
            _ => from.to_vec(),
        }
    }

    fn imports(&self) -> BTreeMap<ItemPath, BTreeSet<ItemPath>> {
        let of = |module: &ItemPath, file: &File| {
            let sources = file.mentions.iter().map(|path| self.resolve(module, path));
            sources.filter(|source| source != module && !source.is_empty()).collect()
        };
        self.0.iter().map(|(module, file)| (module.clone(), of(module, file))).collect()
    }

    /// The imports that lie on a circle.
    fn circles(&self) -> Vec<String> {
        let imports = self.imports();
        let leads_to = |from: &ItemPath, to: &ItemPath| {
            let mut seen = BTreeSet::new();
            let mut pending = vec![from];
            while let Some(module) = pending.pop() {
                pending.extend(
                    imports[module].iter().filter(|&next| next[0] == to[0] && seen.insert(next)),
                );
            }
            seen.contains(to)
        };
        let pairs = imports
            .iter()
            .flat_map(|(module, sources)| sources.iter().map(move |source| (module, source)));
        let circular = pairs.filter(|(module, source)| {
            module.first() == source.first() && leads_to(source, module)
        });
        circular
            .map(|(module, source)| format!("{} imports {}", module.join("/"), source.join("/")))
            .collect()
    }
}

#[test]
fn each_folder_imports_only_from_those_above_it() {
    for member in &CRATES {
        let library = fs::read_to_string(member.root().join("lib.rs")).unwrap();
        let words = tokens(&library);
        let declared: Vec<&str> =
            words.windows(2).filter(|pair| pair[0] == "mod").map(|pair| pair[1]).collect();
        assert!(
            declared.starts_with(member.order),
            "{}/lib.rs has {declared:?}",
            member.source_folder
        );

        let place = |folder: &str| declared.iter().position(|&known| known == folder);
        for (module, sources) in Sources::read(member.root()).imports() {
            if module.is_empty() {
                continue;
            }
            for source in sources {
                assert!(
                    place(&source[0]) <= place(&module[0]),
                    "{} imports {}",
                    module.join("/"),
                    source.join("/")
                );
            }
        }
    }
}

#[test]
fn no_files_import_each_other() {
    for member in &CRATES {
        let circles = Sources::read(member.root()).circles();
        assert!(circles.is_empty(), "these imports form circles:\n{}", circles.join("\n"));
    }
}

#[test]
fn a_circle_is_found_through_re_exports_and_not_in_comments_or_strings() {
    let circles = |b: &str| {
        let files = [
            ("", ""),
            ("f", "pub use a::A; pub use b::{B as C};"),
            ("f/a", "use super::{C};"),
            ("f/b", b),
        ];
        let path = |name: &str| name.split_terminator('/').map(String::from).collect();
        Sources(files.into_iter().map(|(name, source)| (path(name), File::read(source))).collect())
            .circles()
    };
    assert_eq!(circles("fn b() -> crate::f::A {}"), ["f/a imports f/b", "f/b imports f/a"]);
    assert_eq!(
        circles("// use super::A;\nconst B: (char, &str) = ('\"', \"\\\" super::A\");"),
        [""; 0]
    );
}
