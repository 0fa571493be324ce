//! Turns a file's bytes into text.
//!
//! The encoding is guessed from the bytes. Archives, pictures and other binary files are recognised
//! by their first bytes, so that the error can say what the file is.

use crate::game::Limit;

/// Why a file's bytes cannot be read as text.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    /// The file is past the limit on size.
    #[error("the file is {}", Limit::FileBytes)]
    TooLarge,
    /// The file is an archive in the named format.
    #[error("the file is compressed with {0}; unpack it first")]
    Compressed(&'static str),
    /// The file is a model in the binary format of Storm and PRISM.
    #[error(
        "the file is a model in UMB, the binary format of Storm and PRISM, which Casement cannot \
         read; open the model's source in the PRISM language, or convert it with `prism \
         -importmodel model.umb -exportmodel model.all` and open model.tra"
    )]
    Umb,
    /// The file is some other kind of binary data.
    #[error("the file is not text; give a .game, .lesson, DOT or PRISM file")]
    NotText,
    /// The file starts in the named encoding, but is not valid in it.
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
        _ => Ok(str::from_utf8(bytes).map_or_else(|_| not_utf8(bytes), Into::into)),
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

/// Reads UTF-16 that has no byte-order mark. Every format has ASCII keywords and digits, whose zero
/// bytes reveal the byte order.
fn unmarked_utf16(bytes: &[u8]) -> Option<String> {
    let count_zeros =
        |first: usize| bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let even_zeros = count_zeros(0);
    let odd_zeros = count_zeros(1);
    if even_zeros.max(odd_zeros) <= bytes.len() / 20 {
        return None;
    }
    let read_unit = if odd_zeros > even_zeros { u16::from_le_bytes } else { u16::from_be_bytes };
    utf16(bytes, read_unit).ok()
}

fn utf16(bytes: &[u8], read_unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    let (units, left_over) = bytes.as_chunks();
    match char::decode_utf16(units.iter().copied().map(read_unit)).collect() {
        Ok(text) if left_over.is_empty() => Ok(text),
        _ => Err(DecodeError::Damaged("UTF-16")),
    }
}

fn utf32(bytes: &[u8], read_unit: fn([u8; 4]) -> u32) -> Result<String, DecodeError> {
    let (units, left_over) = bytes.as_chunks();
    match units.iter().map(|&unit| char::from_u32(read_unit(unit))).collect() {
        Some(text) if left_over.is_empty() => Ok(text),
        _ => Err(DecodeError::Damaged("UTF-32")),
    }
}

/// Reads bytes that are not valid UTF-8 as Windows-1252. If they are mostly UTF-8 with a few bytes
/// pasted in, that would garble every accent, so then only the invalid bytes are read that way.
fn not_utf8(bytes: &[u8]) -> String {
    let mut valid_accents = 0;
    let mut invalid_bytes = 0;
    for chunk in bytes.utf8_chunks() {
        valid_accents += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid_bytes += chunk.invalid().len();
    }
    if valid_accents <= invalid_bytes {
        return bytes.iter().copied().map(windows_1252).collect();
    }

    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(windows_1252));
    }
    text
}

fn windows_1252(byte: u8) -> char {
    /// The characters of the bytes 0x80 to 0x9f. Every other byte is its own code point.
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let special = byte.checked_sub(0x80).and_then(|index| FROM_0X80.chars().nth(index.into()));
    special.unwrap_or(byte.into())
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
