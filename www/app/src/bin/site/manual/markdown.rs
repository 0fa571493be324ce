//! Renders one Markdown file as HTML, with GitHub's heading anchors and the manual's addresses.

use pulldown_cmark::{CowStr, Event, HeadingLevel, Options, Parser, Tag, TagEnd, html};

use super::links;

/// A rendered page, without the navigation around it.
#[derive(Default)]
pub struct Article {
    pub html: String,
    pub headings: Vec<Heading>,
    /// The files that it links to or shows, as paths from the root of the repository.
    pub linked_files: Vec<String>,
}

pub struct Heading {
    pub level: HeadingLevel,
    pub text: String,
    pub anchor: String,
}

pub fn parse(markdown: &str) -> Vec<Event<'_>> {
    Parser::new_ext(markdown, Options::ENABLE_TABLES).collect()
}

/// The plain text of the element that the first of `events` opens.
pub fn text_of(events: &[Event]) -> String {
    let mut text = String::new();
    let mut depth = 0;
    for event in events {
        match event {
            Event::Start(_) => depth += 1,
            Event::End(_) if depth == 1 => break,
            Event::End(_) => depth -= 1,
            Event::Text(part) | Event::Code(part) => text.push_str(part),
            _ => {}
        }
    }
    text
}

/// Renders `markdown`, whose links are relative to the file `source`.
pub fn render(markdown: &str, source: &str) -> Result<Article, String> {
    let events = parse(markdown);
    let mut article = Article::default();
    let mut output = Vec::new();
    let mut is_in_link = false;
    let mut columns = Columns::default();

    for (index, event) in events.iter().enumerate() {
        let mut event = event.clone();
        let mut before = None;
        let mut after = None;
        match &mut event {
            Event::Start(Tag::Heading { level, id, .. }) => {
                *id = Some(article.add_heading(*level, text_of(&events[index..])).into());
            }
            Event::Start(Tag::Link { dest_url, .. }) => {
                *dest_url = article.add_link(dest_url, source)?.into();
                is_in_link = true;
            }
            Event::End(TagEnd::Link) => is_in_link = false,
            // A picture links to itself, so that it can be enlarged on a phone.
            Event::Start(Tag::Image { dest_url, .. }) => {
                *dest_url = article.add_link(dest_url, source)?.into();
                before = (!is_in_link).then(|| link_start(dest_url));
            }
            Event::End(TagEnd::Image) if !is_in_link => after = Some("</a>"),
            Event::Code(code) if !is_in_link => {
                if let Some(address) = links::playground_address(code) {
                    before = Some(link_start(&address));
                    after = Some("</a>");
                }
            }
            // Wide content scrolls in its own box, which the keyboard must be able to reach.
            Event::Start(Tag::Table(_) | Tag::CodeBlock(_)) => {
                before = Some(r#"<div class="scrolls" tabindex="0">"#.into());
            }
            Event::End(TagEnd::Table | TagEnd::CodeBlock) => after = Some("</div>"),
            Event::Start(Tag::TableHead) => columns = Columns::default(),
            Event::Start(Tag::TableRow) => columns.current = Some(0),
            Event::Start(Tag::TableCell) => {
                event = Event::InlineHtml(columns.start_cell(text_of(&events[index..])).into());
            }
            // The manual has no HTML of its own, so what looks like a tag is text.
            Event::Html(text) | Event::InlineHtml(text) => event = Event::Text(text.clone()),
            _ => {}
        }
        output.extend(before.map(|html| Event::InlineHtml(CowStr::from(html))));
        output.push(event);
        output.extend(after.map(|html| Event::InlineHtml(CowStr::from(html))));
    }

    html::push_html(&mut article.html, output.into_iter());
    Ok(article)
}

impl Article {
    /// Records a heading, and returns its anchor. As on GitHub, a repeated heading is numbered.
    fn add_heading(&mut self, level: HeadingLevel, text: String) -> String {
        let words = text.to_lowercase().replace(' ', "-");
        let plain = words.replace(|c: char| !c.is_alphanumeric() && c != '-' && c != '_', "");

        let mut anchor = plain.clone();
        let mut repeats = 0;
        while self.headings.iter().any(|heading| heading.anchor == anchor) {
            repeats += 1;
            anchor = format!("{plain}-{repeats}");
        }
        self.headings.push(Heading { level, text, anchor: anchor.clone() });
        anchor
    }

    /// Records the file that a link in `source` names, and returns the link's new destination.
    fn add_link(&mut self, destination: &str, source: &str) -> Result<String, String> {
        if destination.starts_with('#') || destination.contains(':') {
            return Ok(destination.into());
        }
        let (path, anchor) =
            destination.split_at(destination.find('#').unwrap_or(destination.len()));
        let file = links::resolve(path, source)?;
        let address = links::address_of(&file);
        self.linked_files.push(file);
        Ok(format!("{address}{anchor}"))
    }
}

/// The columns of the table that is being rendered.
#[derive(Default)]
struct Columns {
    names: Vec<String>,
    /// The column of the next cell, or `None` in the row of column names.
    current: Option<usize>,
}

impl Columns {
    /// The opening tag of the next cell. Each cell carries its column's name, because a phone
    /// shows the cells of a wide table one below the other.
    fn start_cell(&mut self, text: String) -> String {
        let Some(column) = self.current else {
            self.names.push(text);
            return "<th>".into();
        };
        self.current = Some(column + 1);
        let name = self.names.get(column).map_or("", String::as_str);
        format!(r#"<td data-column="{}">"#, escape(name))
    }
}

fn link_start(address: &str) -> String {
    format!(r#"<a href="{}">"#, escape(address))
}

/// Makes `text` safe as the content of an element or of a quoted attribute.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
