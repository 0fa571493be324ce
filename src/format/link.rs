//! Links, which `docs/links.md` specifies. All is in the fragment, as `key=value` pairs joined by
//! `&`.
//!
//! A packed text is `1.DATA`: version 1, then UTF-8, raw-deflated, in base64url without padding.

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use miniz_oxide::inflate::TINFLStatus;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::diagnostic::excerpt;
use super::model_file::{ModelFile, is_marked};
use crate::game::Limit;

const VERSION: &str = "1";

/// Lenient about the last few bits, so that the inflater is the one to find a link cut off.
const BASE64: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::URL_SAFE,
    GeneralPurposeConfig::new()
        .with_encode_padding(false)
        .with_decode_padding_mode(DecodePaddingMode::Indifferent)
        .with_decode_allow_trailing_bits(true),
);

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    pub source: Source,
    /// The names of the vertices played so far.
    pub play: Vec<String>,
    pub hide: bool,
    pub adversarial: bool,
    pub embed: bool,
    /// Every other key with its decoded value, in order.
    pub extra: Vec<(String, String)>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Source {
    /// A .game text, which may have errors, or a model with its choices.
    Game(String),
    Example(String),
    /// `step` counts from 1.
    Lesson {
        name: String,
        step: usize,
    },
    /// A .lesson text, which may have errors.
    Deck {
        text: String,
        step: usize,
    },
    Practice(PracticeLink),
    #[default]
    None,
}

/// The name of a generated exercise as it is written, which may name none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PracticeLink {
    pub topic: String,
    pub seed: String,
    pub level: String,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error("the link is cut off; copy it again, to its very end")]
    CutOff,
    #[error("the link is damaged; ask for it again, or for the game's file")]
    Damaged,
    #[error("the link is too large: it is {}; ask for the game's file", Limit::InflatedLinkBytes)]
    Oversized,
    #[error(
        "the link is of version {0}, and this Casement knows only version {VERSION}; open it in a newer release"
    )]
    UnknownVersion(String),
}

impl Link {
    /// Reads a whole address, or its fragment with or without the `#`.
    pub fn parse(address: &str) -> Result<Self, LinkError> {
        let fragment = match address.trim().split_once('#') {
            Some((_, fragment)) => fragment,
            None if address.contains("://") => "",
            None => address.trim(),
        };
        let mut link = Self::default();
        let (mut packed, mut example, mut lesson, mut deck, mut step) = (None, None, None, None, 1);
        for pair in fragment.split('&').filter(|pair| !pair.is_empty()) {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            let on = matches!(value, "1" | "true");
            match key {
                "g" => packed = Some((unescape(value), false)),
                "model" => packed = Some((unescape(value), true)),
                "example" => example = Some(unescape(value)),
                "lesson" => lesson = Some(unescape(value)),
                "deck" => deck = Some(unescape(value)),
                "step" => step = value.parse().unwrap_or(1).max(1),
                "play" => {
                    link.play =
                        value.split(',').filter(|name| !name.is_empty()).map(unescape).collect()
                }
                "hide" => link.hide = on,
                "adversarial" => link.adversarial = on,
                "embed" => link.embed = on,
                _ => link.extra.push((unescape(key), unescape(value))),
            }
        }
        link.source = match (packed, example, lesson) {
            (Some((packed, is_model)), ..) => match unpack(&packed)? {
                // A script may pack the bare source.
                text if is_model && !is_marked(&text) => {
                    Source::Game(ModelFile::read(&text).write())
                }
                text => Source::Game(text),
            },
            (_, Some(name), _) => Source::Example(name),
            (.., Some(name)) => Source::Lesson { name, step },
            _ => match deck {
                Some(deck) => Source::Deck { text: unpack(&deck)?, step },
                None => link.take_practice().map_or(Source::None, Source::Practice),
            },
        };
        Ok(link)
    }

    /// The first `seed` is the exercise's. A second is left for the play.
    fn take_practice(&mut self) -> Option<PracticeLink> {
        let mut take = |key: &str| {
            Some(self.extra.remove(self.extra.iter().position(|pair| pair.0 == key)?).1)
        };
        let topic = take("practice")?;
        let [seed, level] = ["seed", "level"].map(|key| take(key).unwrap_or_else(|| "1".into()));
        Some(PracticeLink { topic, seed, level })
    }

    /// The fragment, without its `#`.
    pub fn fragment(&self) -> String {
        let mut pairs = Vec::new();
        match &self.source {
            Source::Game(text) if is_marked(text) => pairs.push(format!("model={}", pack(text))),
            Source::Game(text) => pairs.push(format!("g={}", pack(text))),
            Source::Example(name) => pairs.push(format!("example={}", escape(name))),
            Source::Lesson { name, step } => {
                pairs.push(format!("lesson={}&step={step}", escape(name)))
            }
            Source::Deck { text, step } => pairs.push(format!("deck={}&step={step}", pack(text))),
            Source::Practice(PracticeLink { topic, seed, level }) => {
                pairs.push(format!(
                    "practice={}&seed={}&level={}",
                    escape(topic),
                    escape(seed),
                    escape(level)
                ));
            }
            Source::None => {}
        }
        if !self.play.is_empty() {
            pairs.push(format!(
                "play={}",
                self.play.iter().map(|name| escape(name)).collect::<Vec<_>>().join(",")
            ));
        }
        let switches =
            [("hide", self.hide), ("adversarial", self.adversarial), ("embed", self.embed)];
        pairs.extend(switches.iter().filter(|(_, on)| *on).map(|(key, _)| format!("{key}=1")));
        pairs.extend(
            self.extra.iter().map(|(key, value)| format!("{}={}", escape(key), escape(value))),
        );
        pairs.join("&")
    }
}

/// Whether a link that holds this text could be opened again.
pub fn check_size(text: &str) -> Result<(), Limit> {
    Limit::InflatedLinkBytes.check(text.len())
}

pub fn pack(text: &str) -> String {
    const LEVEL: u8 = 7;
    format!(
        "{VERSION}.{}",
        BASE64.encode(miniz_oxide::deflate::compress_to_vec(text.as_bytes(), LEVEL))
    )
}

pub fn unpack(packed: &str) -> Result<String, LinkError> {
    let is_number = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let data = match packed.split_once('.') {
        Some((VERSION, data)) => data,
        Some((version, _)) if !version.is_empty() && is_number(version) => {
            return Err(LinkError::UnknownVersion(excerpt(version)));
        }
        None if is_number(packed) => return Err(LinkError::CutOff),
        _ => return Err(LinkError::Damaged),
    };
    // Mail wraps long lines, and prose puts its punctuation, or an ellipsis, right after a link.
    let mut data = data.replace(char::is_whitespace, "");
    data.truncate(data.trim_end_matches(['=', '.', ',', ';', ')', '>', '…']).len());
    if data.len() % 4 == 1 {
        data.pop();
    }
    let deflated = BASE64.decode(data).map_err(|_| LinkError::Damaged)?;
    match miniz_oxide::inflate::decompress_to_vec_with_limit(
        &deflated,
        Limit::InflatedLinkBytes.max(),
    ) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| LinkError::Damaged),
        Err(error) => Err(match error.status {
            TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => {
                LinkError::CutOff
            }
            TINFLStatus::HasMoreOutput => LinkError::Oversized,
            _ => LinkError::Damaged,
        }),
    }
}

fn escape(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).to_string()
}

fn unescape(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::{examples, game};

    #[test]
    fn every_part_comes_back() {
        let (lesson, deck) = (
            Source::Lesson { name: "a b".into(), step: 3 },
            Source::Deck { text: "é".into(), step: 2 },
        );
        let practice = Source::Practice(PracticeLink {
            topic: "a&b".into(),
            seed: "7".into(),
            level: "2".into(),
        });
        let [game, empty] = ["é -> ?", ""].map(|text| Source::Game(text.into()));
        for source in [game, empty, Source::Example("fig1".into()), lesson, deck, practice] {
            let play = vec!["a,b".into(), "<é> & #%+".into()];
            let link = Link {
                source,
                play,
                hide: true,
                adversarial: true,
                embed: true,
                extra: vec![("k".into(), "=&".into()), ("seed".into(), "9".into())],
            };
            assert_eq!(
                Link::parse(&format!("https://example.org/x/?g=1#{}", link.fragment())).as_ref(),
                Ok(&link)
            );
            assert_eq!(Link::parse(&link.fragment()), Ok(link));
        }
    }

    #[test]
    fn a_link_cut_anywhere_is_called_cut_off() {
        let packed = pack(examples::ALL[0].1);
        for length in 0..packed.len() {
            assert_eq!(unpack(&packed[..length]), Err(LinkError::CutOff), "{length}");
        }
    }

    #[test]
    fn other_faults_are_named() {
        assert_eq!(unpack("2.AAAA"), Err(LinkError::UnknownVersion("2".into())));
        assert_eq!(unpack("1.__$_"), Err(LinkError::Damaged));
        assert_eq!(unpack("1.____"), Err(LinkError::Damaged));
        assert_eq!(
            unpack(&pack(&" ".repeat(Limit::InflatedLinkBytes.max() + 1))),
            Err(LinkError::Oversized)
        );
    }

    #[test]
    fn the_frozen_file_and_link_still_open() {
        let text = include_str!("../../tests/data/frozen/first.game");
        let link = Link::parse(include_str!("../../tests/data/frozen/first.link")).unwrap();
        assert_eq!(link.source, Source::Game(text.into()));
        assert_eq!(link.play, ["v_1", "coin, tossed", "é'"]);
        assert!(link.hide && link.adversarial && link.embed);
        let understood = "title: A \"frozen\" sample\nobjective: direct\nwindow: 3\nthreshold: -1/2\nstart: é'\ntarget: é'\n\n\
            player1: v_1 é'\nplayer2: b\nrandom: \"coin, tossed\"\n\n\
            v_1 -> b -1 bend=20\nv_1 -> \"coin, tossed\" 1e-3\nb -> b 0 angle=90\nb -> v_1 1/3\n\
            \"coin, tossed\" -> b 2.5 p=30%\n\"coin, tossed\" -> é' 0\né' -> é' 0\n\nat v_1 0 -40.5\n";
        assert_eq!(game::write(&game::read(text).unwrap()), understood);
    }
}
