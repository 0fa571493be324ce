//! From a file's bytes to its text.

use crate::game::Limit;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    #[error("the file is {}", Limit::FileBytes)]
    TooLarge,
    #[error("the file is compressed with {0}; unpack it first")]
    Compressed(&'static str),
    #[error(
        "the file is a model in UMB, the binary format of Storm and PRISM, which Casement cannot read; open the \
         model's source in the PRISM language, or convert it with `prism -importmodel model.umb -exportmodel \
         model.all` and open model.tra"
    )]
    Umb,
    #[error("the file is not text; give a .game, DOT or PRISM explicit file")]
    NotText,
    #[error("the file is {0}, but is damaged or cut off; save it again as UTF-8")]
    Damaged(&'static str),
}

/// Like [`decode`], for a file that has a name. Only its name tells a compressed UMB model from any
/// other archive.
pub fn decode_file(name: &str, bytes: &[u8]) -> Result<String, DecodeError> {
    let name = name.to_ascii_lowercase();
    let is_named_umb = [".umb", ".umb.gz", ".umb.xz"].iter().any(|ending| name.ends_with(ending));
    match decode(bytes) {
        Err(_) if is_named_umb => Err(DecodeError::Umb),
        decoded => decoded,
    }
}

/// Reads UTF-8 and UTF-16, with or without a byte-order mark, UTF-32 with one, and otherwise
/// Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<String, DecodeError> {
    Limit::FileBytes.check(bytes.len()).map_err(|_| DecodeError::TooLarge)?;
    let text = match bytes {
        [0x1f, 0x8b, ..] => Err(DecodeError::Compressed("gzip")),
        [0xfd, b'7', b'z', b'X', b'Z', ..] => Err(DecodeError::Compressed("xz")),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => Err(DecodeError::Compressed("zstd")),
        [b'P', b'K', 3, 4, ..] => Err(DecodeError::Compressed("zip")),
        [b'%', b'P', b'D', b'F', ..] | [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => {
            Err(DecodeError::NotText)
        }
        [0xef, 0xbb, 0xbf, rest @ ..] => {
            str::from_utf8(rest).map(Into::into).map_err(|_| DecodeError::Damaged("UTF-8"))
        }
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if is_umb_archive(bytes) => Err(DecodeError::Umb),
        _ if bytes.contains(&0) => unmarked_utf16(bytes).ok_or(DecodeError::NotText),
        _ => Ok(str::from_utf8(bytes).map_or_else(|_| legacy(bytes), Into::into)),
    }?;
    if text.contains('\0') { Err(DecodeError::NotText) } else { Ok(text) }
}

/// A UMB model is a tar archive that holds an `index.json`.
fn is_umb_archive(bytes: &[u8]) -> bool {
    const BLOCK_BYTES: usize = 512;
    const MAGIC_OFFSET: usize = 257;
    let is_header =
        |block: &[u8]| block.get(MAGIC_OFFSET..).is_some_and(|rest| rest.starts_with(b"ustar"));
    let is_index =
        |block: &[u8]| block.strip_prefix(b"./").unwrap_or(block).starts_with(b"index.json\0");
    is_header(bytes) && bytes.chunks(BLOCK_BYTES).any(|block| is_header(block) && is_index(block))
}

/// Every format has ASCII keywords and digits, whose zero bytes give the byte order away.
fn unmarked_utf16(bytes: &[u8]) -> Option<String> {
    let zeros = |side: usize| bytes.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    let unit = if odd > even { u16::from_le_bytes } else { u16::from_be_bytes };
    (even.max(odd) > bytes.len() / 20).then(|| utf16(bytes, unit).ok())?
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    let (pairs, rest) = bytes.as_chunks();
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    text.ok().filter(|_| rest.is_empty()).ok_or(DecodeError::Damaged("UTF-16"))
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, DecodeError> {
    let (quads, rest) = bytes.as_chunks();
    let text: Option<String> = quads.iter().map(|&quad| char::from_u32(unit(quad))).collect();
    text.filter(|_| rest.is_empty()).ok_or(DecodeError::Damaged("UTF-32"))
}

/// Windows-1252, unless the text is mostly UTF-8 with a few bytes pasted in, which would garble
/// every accent.
fn legacy(bytes: &[u8]) -> String {
    let accents: usize = bytes
        .utf8_chunks()
        .map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count())
        .sum();
    if accents <= bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum() {
        return bytes.iter().copied().map(windows_1252).collect();
    }
    bytes
        .utf8_chunks()
        .flat_map(|chunk| {
            chunk.valid().chars().chain(chunk.invalid().iter().copied().map(windows_1252))
        })
        .collect()
}

fn windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    byte.checked_sub(0x80)
        .and_then(|index| FROM_0X80.chars().nth(index.into()))
        .unwrap_or(byte.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let text = "player1: é Ÿ €\r\n";
        let marked = format!("\u{feff}{text}");
        for source in [text, &marked] {
            for unit in [u16::to_le_bytes, u16::to_be_bytes] {
                assert_eq!(
                    decode(&source.encode_utf16().flat_map(unit).collect::<Vec<_>>()).unwrap(),
                    text
                );
            }
            assert_eq!(decode(source.as_bytes()).unwrap(), text);
        }
        assert_eq!(
            decode(&marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect::<Vec<_>>())
                .unwrap(),
            text
        );
        assert_eq!(decode(b"player1: \xe9 \x9f \x80\r\n").unwrap(), text);
    }

    #[test]
    fn a_stray_byte_spoils_nothing_else() {
        assert_eq!(decode(&["é ü # ".as_bytes(), b"\xe9"].concat()).unwrap(), "é ü # é");
    }

    #[test]
    fn what_is_not_text_is_named() {
        assert_eq!(decode(b"\x1f\x8b\x08\0"), Err(DecodeError::Compressed("gzip")));
        assert_eq!(decode(b"\x7fELF\x02\x01\0\0\0\0"), Err(DecodeError::NotText));
        assert_eq!(decode(b"\xff\xfea\0b"), Err(DecodeError::Damaged("UTF-16")));
    }

    #[test]
    fn a_umb_model_is_known_by_its_name_or_by_its_index() {
        let header = |file: &str| format!("{file:\0<257}{:\0<255}", "ustar").into_bytes();
        assert_eq!(
            decode(&[header("choice-to-branch.bin"), header("index.json")].concat()),
            Err(DecodeError::Umb)
        );
        assert_eq!(decode(&header("model.tra")), Err(DecodeError::NotText));
        assert_eq!(decode_file("m.umb", b"\x1f\x8b\x08\0"), Err(DecodeError::Umb));
        assert_eq!(decode_file("M.UMB.xz", b"\xfd7zXZ\0"), Err(DecodeError::Umb));
        assert_eq!(
            decode_file("m.tra.gz", b"\x1f\x8b\x08\0"),
            Err(DecodeError::Compressed("gzip"))
        );
        assert_eq!(decode_file("m.umb", b"player1: a").unwrap(), "player1: a");
    }
}
