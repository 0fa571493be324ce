//! Reads and writes links to the playground, which `docs/links.md` specifies.
//!
//! A link keeps everything in its fragment, as `key=value` pairs joined by `&`. A whole game or
//! deck is packed into one value.
//!
//! A packed text is `1.DATA`: version 1, then UTF-8, raw-deflated, in base64url without padding.

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use miniz_oxide::inflate::TINFLStatus;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::diagnostic::excerpt;
use super::model_file::{ModelFile, has_directives};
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

/// The characters that are percent-encoded in keys and values.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');

/// What a link opens, and how.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    /// The game, lesson or exercise to open.
    pub source: Source,
    /// The names of the vertices played so far.
    pub play: Vec<String>,
    /// Whether the answers start hidden.
    pub hide: bool,
    /// Whether Player 2 plays chance.
    pub adversarial: bool,
    /// Whether the page is laid out for embedding in another.
    pub embed: bool,
    /// Every other key with its decoded value, in order.
    pub extra: Vec<(String, String)>,
}

/// The content that a link opens.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Source {
    /// A .game text, which may have errors, or a model with its choices.
    Game(String),
    /// A bundled example, by its name.
    Example(String),
    /// A step of a bundled lesson.
    Lesson {
        /// The lesson's name.
        name: String,
        /// The step's number, from 1.
        step: usize,
    },
    /// A step of a deck that the link itself holds.
    Deck {
        /// A .lesson text, which may have errors.
        text: String,
        /// The step's number, from 1.
        step: usize,
    },
    /// A generated exercise.
    Practice(PracticeLink),
    /// The link names nothing to open.
    #[default]
    None,
}

/// The name of a generated exercise, as it is written in a link. No such exercise need exist.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PracticeLink {
    /// What the exercise practises.
    pub topic: String,
    /// The seed from which its game is generated.
    pub seed: String,
    /// How hard it is.
    pub level: String,
}

/// Why a link's packed text cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    /// The packed text ends too soon.
    #[error("the link is cut off; copy it again, to its very end")]
    CutOff,
    /// The packed text is not valid base64, deflate or UTF-8.
    #[error("the link is damaged; ask for it again, or for the game's file")]
    Damaged,
    /// The text is past the limit on size once it is unpacked.
    #[error("the link is too large: it is {}; ask for the game's file", Limit::InflatedLinkBytes)]
    Oversized,
    /// The packed text starts with this unknown version number.
    #[error(
        "the link is of version {0}, and this Casement knows only version {VERSION}; open it in a \
         newer release"
    )]
    UnknownVersion(String),
}

/// The values of the keys that name a [`Source`]. A link may have several, and the first field here
/// that is present wins.
#[derive(Default)]
struct SourceKeys {
    game: Option<PackedGame>,
    example: Option<String>,
    lesson: Option<String>,
    packed_deck: Option<String>,
}

/// The value of `g` or `model`.
struct PackedGame {
    packed: String,
    is_model: bool,
}

impl SourceKeys {
    fn into_source(self, step: usize) -> Result<Source, LinkError> {
        Ok(if let Some(game) = self.game {
            Source::Game(game.unpack()?)
        } else if let Some(name) = self.example {
            Source::Example(name)
        } else if let Some(name) = self.lesson {
            Source::Lesson { name, step }
        } else if let Some(packed) = self.packed_deck {
            Source::Deck { text: unpack(&packed)?, step }
        } else {
            Source::None
        })
    }
}

impl PackedGame {
    fn unpack(&self) -> Result<String, LinkError> {
        let text = unpack(&self.packed)?;
        // A script may pack a model's bare source, without the lines that mark it as a model.
        if self.is_model && !has_directives(&text) {
            return Ok(ModelFile::read(&text).write());
        }
        Ok(text)
    }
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
        let mut keys = SourceKeys::default();
        let mut step = 1;
        for pair in fragment.split('&').filter(|pair| !pair.is_empty()) {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            let is_on = matches!(value, "1" | "true");
            match key {
                "g" => keys.game = Some(PackedGame { packed: unescape(value), is_model: false }),
                "model" => keys.game = Some(PackedGame { packed: unescape(value), is_model: true }),
                "example" => keys.example = Some(unescape(value)),
                "lesson" => keys.lesson = Some(unescape(value)),
                "deck" => keys.packed_deck = Some(unescape(value)),
                "step" => step = value.parse().unwrap_or(1).max(1),
                "play" => {
                    let names = value.split(',').filter(|name| !name.is_empty());
                    link.play = names.map(unescape).collect();
                }
                "hide" => link.hide = is_on,
                "adversarial" => link.adversarial = is_on,
                "embed" => link.embed = is_on,
                _ => link.extra.push((unescape(key), unescape(value))),
            }
        }

        link.source = keys.into_source(step)?;
        if link.source == Source::None
            && let Some(practice) = link.take_practice()
        {
            link.source = Source::Practice(practice);
        }
        Ok(link)
    }

    /// Takes an exercise's keys out of `extra`. The first `seed` is the exercise's, and a second is
    /// left for the play.
    fn take_practice(&mut self) -> Option<PracticeLink> {
        let topic = self.take_extra("practice")?;
        let seed = self.take_extra("seed").unwrap_or_else(|| "1".into());
        let level = self.take_extra("level").unwrap_or_else(|| "1".into());
        Some(PracticeLink { topic, seed, level })
    }

    /// Removes the first pair with this key from `extra`, and returns its value.
    pub fn take_extra(&mut self, key: &str) -> Option<String> {
        let index = self.extra.iter().position(|(other, _)| other == key)?;
        let (_, value) = self.extra.remove(index);
        Some(value)
    }

    /// Adds a pair to the end of `extra`.
    pub fn add_extra(&mut self, key: &str, value: String) {
        self.extra.push((key.into(), value));
    }

    /// The link's fragment, without its `#`.
    pub fn fragment(&self) -> String {
        let mut pairs = Vec::new();
        pairs.extend(self.source.pairs());

        if !self.play.is_empty() {
            let names: Vec<_> = self.play.iter().map(|name| escape(name)).collect();
            pairs.push(format!("play={}", names.join(",")));
        }
        let switches =
            [("hide", self.hide), ("adversarial", self.adversarial), ("embed", self.embed)];
        for (key, is_on) in switches {
            if is_on {
                pairs.push(format!("{key}=1"));
            }
        }
        for (key, value) in &self.extra {
            pairs.push(format!("{}={}", escape(key), escape(value)));
        }
        pairs.join("&")
    }
}

impl Source {
    /// The `key=value` pairs that name this source, joined by `&`.
    fn pairs(&self) -> Option<String> {
        Some(match self {
            Self::Game(text) if has_directives(text) => format!("model={}", pack(text)),
            Self::Game(text) => format!("g={}", pack(text)),
            Self::Example(name) => format!("example={}", escape(name)),
            Self::Lesson { name, step } => format!("lesson={}&step={step}", escape(name)),
            Self::Deck { text, step } => format!("deck={}&step={step}", pack(text)),
            Self::Practice(PracticeLink { topic, seed, level }) => {
                format!("practice={}&seed={}&level={}", escape(topic), escape(seed), escape(level))
            }
            Self::None => return None,
        })
    }
}

/// Checks that a link that holds this text could be opened again.
pub fn check_size(text: &str) -> Result<(), Limit> {
    Limit::InflatedLinkBytes.check(text.len())
}

/// Compresses a text into a value for a link.
pub fn pack(text: &str) -> String {
    const COMPRESSION_LEVEL: u8 = 7;
    let deflated = miniz_oxide::deflate::compress_to_vec(text.as_bytes(), COMPRESSION_LEVEL);
    format!("{VERSION}.{}", BASE64.encode(deflated))
}

/// The text that [`pack`] compressed.
pub fn unpack(packed: &str) -> Result<String, LinkError> {
    let data = strip_version(packed)?;
    let deflated = decode_base64(data)?;
    let bytes = inflate(&deflated)?;
    String::from_utf8(bytes).map_err(|_| LinkError::Damaged)
}

fn strip_version(packed: &str) -> Result<&str, LinkError> {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    match packed.split_once('.') {
        Some((VERSION, data)) => Ok(data),
        Some((version, _)) if !version.is_empty() && is_digits(version) => {
            Err(LinkError::UnknownVersion(excerpt(version)))
        }
        None if is_digits(packed) => Err(LinkError::CutOff),
        _ => Err(LinkError::Damaged),
    }
}

fn decode_base64(data: &str) -> Result<Vec<u8>, LinkError> {
    // Mail wraps long lines, and prose puts its punctuation, or an ellipsis, right after a link.
    let mut data = data.replace(char::is_whitespace, "");
    data.truncate(data.trim_end_matches(['=', '.', ',', ';', ')', '>', '…']).len());

    // One character left over is not valid base64. Dropping it lets the inflater report that the
    // link is cut off.
    if data.len() % 4 == 1 {
        data.pop();
    }
    BASE64.decode(data).map_err(|_| LinkError::Damaged)
}

fn inflate(deflated: &[u8]) -> Result<Vec<u8>, LinkError> {
    let max_bytes = Limit::InflatedLinkBytes.max();
    let inflated = miniz_oxide::inflate::decompress_to_vec_with_limit(deflated, max_bytes);
    inflated.map_err(|error| match error.status {
        TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => LinkError::CutOff,
        TINFLStatus::HasMoreOutput => LinkError::Oversized,
        _ => LinkError::Damaged,
    })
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
        let lesson = Source::Lesson { name: "a b".into(), step: 3 };
        let deck = Source::Deck { text: "é".into(), step: 2 };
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
        let understood = "title: A \"frozen\" sample\nobjective: direct\nwindow: 3\n\
            threshold: -1/2\nstart: é'\ntarget: é'\n\n\
            player1: v_1 é'\nplayer2: b\nrandom: \"coin, tossed\"\n\n\
            v_1 -> b -1 bend=20\nv_1 -> \"coin, tossed\" 1e-3\nb -> b 0 angle=90\nb -> v_1 1/3\n\
            \"coin, tossed\" -> b 2.5 p=30%\n\"coin, tossed\" -> é' 0\né' -> é' 0\n\n\
            at v_1 0 -40.5\n";
        assert_eq!(game::write(&game::read(text).unwrap()), understood);
    }
}
