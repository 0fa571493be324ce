//! Writes reports as JSON, with each vertex or transition on a line of its own.

use std::io::{self, Write};

use serde::Serialize;

/// Writes the report and a final newline.
pub fn write_json(out: &mut impl Write, report: &impl Serialize) -> io::Result<()> {
    let mut serializer = serde_json::Serializer::with_formatter(&mut *out, RowPerLine { depth: 0 });
    report.serialize(&mut serializer)?;
    out.write_all(b"\n")
}

/// The text that [`write_json`] writes.
pub fn to_json(report: &impl Serialize) -> String {
    let mut bytes = Vec::new();
    write_json(&mut bytes, report)
        .expect("reports have only string keys, and memory takes any write");
    String::from_utf8(bytes).expect("JSON is UTF-8")
}

/// Starts a line for each object directly within the report, for `grep` and `diff`.
struct RowPerLine {
    /// How many objects are open.
    depth: usize,
}

impl serde_json::ser::Formatter for RowPerLine {
    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(if self.depth == 2 { b"\n  {" } else { b"{" })
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        out.write_all(b"}")
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        out.write_all(if first { b"" } else { b", " })
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    /// Escapes the control characters from U+007F up too. JSON allows them, and some terminals obey
    /// them.
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        if fragment.bytes().all(|byte| byte < 0x7f) {
            return out.write_all(fragment.as_bytes());
        }
        for c in fragment.chars() {
            if c.is_control() {
                write!(out, "\\u{:04x}", u32::from(c))?;
            } else {
                write!(out, "{c}")?;
            }
        }
        Ok(())
    }
}
