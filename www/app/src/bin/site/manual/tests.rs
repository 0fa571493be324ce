use super::*;

fn repository() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."))
}

fn html_of(markdown: &str) -> String {
    markdown::render(markdown, "docs/page.md").unwrap().html
}

/// The values of an attribute, wherever `html` has it.
fn values_of<'a>(attribute: &str, html: &'a str) -> Vec<&'a str> {
    let start = format!(" {attribute}=\"");
    let tags = html.split('<').filter_map(|rest| Some(rest.split_once('>')?.0));
    tags.filter_map(|tag| Some(tag.split_once(&start)?.1.split_once('"')?.0)).collect()
}

fn resolves(link: &str, page: &str, files: &Files) -> bool {
    let (address, anchor) = link.split_once('#').unwrap_or((link, ""));
    if let Some(in_site) = address.strip_prefix("../") {
        return in_site.is_empty() || repository().join("www").join(in_site).is_file();
    }
    let address = if address.is_empty() { page } else { address };
    let Some(content) = files.get(address) else { return false };
    anchor.is_empty() || values_of("id", str::from_utf8(content).unwrap()).contains(&anchor)
}

#[test]
fn every_link_anchor_and_picture_of_the_built_manual_resolves() {
    let files = build(repository()).unwrap();
    let mut broken = Vec::new();
    for (page, content) in files.iter().filter(|(name, _)| name.ends_with(".html")) {
        let html = str::from_utf8(content).unwrap();
        let mut links = values_of("href", html);
        assert!(links.contains(&CONTENTS_PAGE) && links.contains(&"../"), "{page}");
        // A link may lead to another host, but a picture may not come from one.
        links.retain(|link| !link.starts_with("https://"));
        links.extend(values_of("src", html));
        links.retain(|link| !resolves(link, page, &files));
        broken.extend(links.iter().map(|link| format!("{page}: {link}")));
    }
    assert_eq!(broken, [""; 0]);
}

#[test]
fn every_page_and_picture_in_docs_is_published_and_so_are_linked_files_outside_it() {
    let files = build(repository()).unwrap();
    for folder in ["docs", "docs/pictures"] {
        for entry in fs::read_dir(repository().join(folder)).unwrap().map(Result::unwrap) {
            let source = format!("{folder}/{}", entry.file_name().display());
            let is_for_readers = source.ends_with(".md") || source.ends_with(".png");
            assert!(!is_for_readers || files.contains_key(&links::address_of(&source)), "{source}");
        }
    }
    assert_eq!(files["license.txt"], fs::read(repository().join("LICENSE")).unwrap());
    assert!(files.contains_key("about.html") && files.contains_key("contributing.html"));
}

#[test]
fn anchors_are_those_of_github() {
    let html = html_of("## 4. Change `the` game\n## PRISM's files: B\u{fc}chi\n## Links\n## Links");
    assert_eq!(
        values_of("id", &html),
        ["4-change-the-game", "prisms-files-büchi", "links", "links-1"]
    );
}

#[test]
fn links_lead_to_where_their_files_are_published() {
    let html = html_of(
        "[a](format.md#numbers) [b](../README.md#credit) [c](../CITATION.cff) [d](#here) \
         [e](https://example.org/a.md) `#example=fig1&hide=1` `#lesson=NAME`",
    );
    let expected = [
        "format.html#numbers",
        "about.html#credit",
        "citation.cff.txt",
        "#here",
        "https://example.org/a.md",
        "../#example=fig1&amp;hide=1",
    ];
    assert_eq!(values_of("href", &html), expected);
    assert!(markdown::render("[a](../../x.md)", "docs/page.md").is_err());
}

#[test]
fn each_cell_of_a_table_carries_the_name_of_its_column() {
    let html = html_of("| a | `b` |\n| - | - |\n| 1 | 2 |\n| 3 | |\n\n| c |\n| - |\n| 4 |");
    assert_eq!(values_of("data-column", &html), ["a", "b", "a", "b", "c"]);
    assert!(html.contains("<th>a</th>") && html.contains(r#"<td data-column="b"></td>"#));
}

#[test]
fn what_looks_like_a_tag_stays_text() {
    assert_eq!(html_of("a <b> c"), "<p>a &lt;b&gt; c</p>\n");
}
