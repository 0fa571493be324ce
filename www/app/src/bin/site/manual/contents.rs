//! Reads the list of the manual's pages from the README's "Manual" section.
//!
//! In that section, each subheading names a group, and each link in a table names one of its pages.

use pulldown_cmark::{Event, Tag, TagEnd};

use super::{README, links, markdown};

const SECTION_START: &str = "\n## Manual\n";
const TITLE: &str = "The Casement manual";

pub struct Contents {
    /// The section as a page of its own.
    pub markdown: String,
    pub groups: Vec<Group>,
}

pub struct Group {
    pub title: String,
    pub pages: Vec<Entry>,
}

pub struct Entry {
    pub title: String,
    pub address: String,
}

impl Contents {
    pub fn from_readme(readme: &str) -> Result<Self, String> {
        let readme = readme.replace("\r\n", "\n");
        let (_, rest) =
            readme.split_once(SECTION_START).ok_or("the README has no Manual section")?;
        let section = rest.split_once("\n## ").map_or(rest, |(section, _)| section);

        let markdown = format!(
            "# {TITLE}\n{}\n[About Casement]({README}) says what it is, how to install it, and \
             whose work it builds on.\n",
            section.replace("\n### ", "\n## ")
        );
        Ok(Self { markdown, groups: read_groups(section)? })
    }

    /// All the pages, in reading order.
    pub fn pages(&self) -> Vec<&Entry> {
        self.groups.iter().flat_map(|group| &group.pages).collect()
    }
}

fn read_groups(section: &str) -> Result<Vec<Group>, String> {
    let events = markdown::parse(section);
    let mut groups = Vec::new();
    let mut is_in_table = false;
    for (index, event) in events.iter().enumerate() {
        match event {
            Event::Start(Tag::Heading { .. }) => {
                groups
                    .push(Group { title: markdown::text_of(&events[index..]), pages: Vec::new() });
            }
            Event::Start(Tag::Table(_)) => is_in_table = true,
            Event::End(TagEnd::Table) => is_in_table = false,
            Event::Start(Tag::Link { dest_url, .. }) if is_in_table => {
                let group = groups.last_mut().ok_or("a table of pages has no heading above it")?;
                let title = markdown::text_of(&events[index..]);
                let address = links::address_of(&links::resolve(dest_url, README)?);
                group.pages.push(Entry { title, address });
            }
            _ => {}
        }
    }
    Ok(groups)
}
