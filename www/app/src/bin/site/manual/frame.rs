//! What surrounds the text of each page: the head, the header, and the navigation.

use pulldown_cmark::HeadingLevel;

use super::contents::{Contents, Entry};
use super::markdown::{Article, Heading, escape};
use super::{CONTENTS_PAGE, STYLESHEET};

const BASE_STYLES: &str = include_str!("../../../../../styles/base.css");
const MANUAL_STYLES: &str = include_str!("../../../../../manual/manual.css");
const THEME_SCRIPT: &str = include_str!("../../../../../manual/theme.js");

/// A page with fewer sections than this does not list them.
const FEWEST_SECTIONS_LISTED: usize = 3;

/// The playground's colours and fonts, followed by the manual's own rules.
pub fn stylesheet() -> String {
    let base = BASE_STYLES.replace("url(\"fonts/", "url(\"../fonts/");
    format!("{base}\n{MANUAL_STYLES}")
}

/// The whole HTML document that is published at `address`.
pub fn page(address: &str, article: &Article, contents: &Contents) -> String {
    let title = article.headings.first().map_or("Manual", |heading| &heading.text);
    let title = escape(title);

    let is_contents_page = address == CONTENTS_PAGE;
    let sections = if is_contents_page { String::new() } else { section_list(article) };
    let text = with_section_list(&article.html, &sections);
    let neighbours = neighbours(address, contents);
    let sidebar = sidebar(address, contents);

    format!(
        r##"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title} · Casement</title>
<link rel="icon" type="image/svg+xml" href="../icons/icon.svg">
<link rel="stylesheet" href="{STYLESHEET}">
<script>{THEME_SCRIPT}</script>
</head>
<body>
<header>
<a class="skip" href="#main-text">Skip to the text</a>
<a class="brand" href="../"><img src="../icons/icon.svg" alt="">Casement</a>
<a href="{CONTENTS_PAGE}">Contents</a>
<a href="../">Playground</a>
</header>
<div class="columns">
{sidebar}
<main id="main-text">
{text}{neighbours}
</main>
</div>
</body>
</html>
"##
    )
}

/// Puts the list of sections after the page's introduction, before its first section.
fn with_section_list(html: &str, sections: &str) -> String {
    let (introduction, rest) = html.split_at(html.find("<h2").unwrap_or(html.len()));
    format!("{introduction}{sections}{rest}")
}

fn section_list(article: &Article) -> String {
    let is_section = |heading: &&Heading| heading.level == HeadingLevel::H2;
    let sections: Vec<_> = article.headings.iter().filter(is_section).collect();
    if sections.len() < FEWEST_SECTIONS_LISTED {
        return String::new();
    }
    let mut html = String::from(r#"<nav class="sections" aria-label="On this page">"#);
    html += "<p>On this page</p><ul>";
    for Heading { anchor, text, .. } in sections {
        html += &format!(r##"<li><a href="#{anchor}">{}</a></li>"##, escape(text));
    }
    html + "</ul></nav>"
}

fn sidebar(address: &str, contents: &Contents) -> String {
    let mut html = String::from(r#"<nav class="pages" aria-label="Pages of the manual">"#);
    for group in &contents.groups {
        html += &format!("<p>{}</p><ul>", escape(&group.title));
        for entry in &group.pages {
            let current = if entry.address == address { r#" aria-current="page""# } else { "" };
            let title = escape(&entry.title);
            html += &format!(r#"<li><a href="{}"{current}>{title}</a></li>"#, entry.address);
        }
        html += "</ul>";
    }
    html + "</nav>"
}

/// Links to the pages before and after this one. A page that the contents do not list has none.
fn neighbours(address: &str, contents: &Contents) -> String {
    let pages = contents.pages();
    let Some(position) = pages.iter().position(|entry| entry.address == address) else {
        return String::new();
    };
    let mut html = String::from(r#"<nav class="neighbours" aria-label="Previous and next page">"#);
    if position > 0 {
        html += &neighbour(pages[position - 1], "prev", "Previous");
    }
    if let Some(next) = pages.get(position + 1) {
        html += &neighbour(next, "next", "Next");
    }
    html + "</nav>"
}

fn neighbour(entry: &Entry, relation: &str, label: &str) -> String {
    let title = escape(&entry.title);
    format!(r#"<a rel="{relation}" href="{}"><small>{label}</small> {title}</a>"#, entry.address)
}
