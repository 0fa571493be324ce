//! The files of a folder, over HTTP, for this machine alone.

use std::error::Error;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::{Component, Path, PathBuf};

use percent_encoding::percent_decode_str;

const MOST_REQUEST_BYTES: u64 = 1 << 20;

pub fn serve(folder: &Path, port: &str) -> Result<(), Box<dyn Error>> {
    let trouble = |cause: &dyn Error| {
        format!("cannot serve on port {port} ({cause}). Try another: ./x serve 8081")
    };
    let number: u16 = port.parse().map_err(|cause| trouble(&cause))?;
    let listener =
        TcpListener::bind((Ipv4Addr::LOCALHOST, number)).map_err(|cause| trouble(&cause))?;
    println!("Casement is at http://{}/ (Ctrl+C stops it)", listener.local_addr()?);
    for stream in listener.incoming().flatten() {
        let folder = folder.to_owned();
        // Browsers open connections that they may never use, so none may wait for another.
        std::thread::spawn(move || answer(&folder, &stream));
    }
    Ok(())
}

fn answer(folder: &Path, mut stream: &TcpStream) -> io::Result<()> {
    let lines = BufReader::new(stream.take(MOST_REQUEST_BYTES)).split(b'\n').map_while(Result::ok);
    let head: Vec<_> = lines.take_while(|line| !line.trim_ascii().is_empty()).collect();
    let Some(request) = head.first().map(|line| String::from_utf8_lossy(line)) else {
        return Ok(());
    };
    let file = request.split(' ').nth(1).and_then(file_at);
    let (status, kind, body) =
        match file.and_then(|file| Some((std::fs::read(folder.join(&file)).ok()?, file))) {
            Some((body, file)) => ("200 OK", content_type(&file), body),
            None => ("404 Not Found", "text/plain", b"Not found".to_vec()),
        };
    let headers = format!(
        "Content-Type: {kind}\r\nContent-Length: {}\r\nCache-Control: no-cache",
        body.len()
    );
    stream.write_all(
        format!("HTTP/1.1 {status}\r\n{headers}\r\nConnection: close\r\n\r\n").as_bytes(),
    )?;
    if request.starts_with("HEAD ") { Ok(()) } else { stream.write_all(&body) }
}

/// The file that an address names, unless it lies outside the folder.
fn file_at(address: &str) -> Option<PathBuf> {
    let path = percent_decode_str(address.split('?').next()?).decode_utf8().ok()?;
    let index = if path.ends_with('/') { "index.html" } else { "" };
    let file = PathBuf::from(format!("{}{index}", path.strip_prefix('/')?));
    file.components().all(|part| matches!(part, Component::Normal(_))).then_some(file)
}

fn content_type(file: &Path) -> &'static str {
    match file.extension().and_then(|extension| extension.to_str()).unwrap_or_default() {
        "css" => "text/css",
        "html" => "text/html; charset=utf-8",
        "js" => "text/javascript",
        "png" => "image/png",
        "svg" => "image/svg+xml",
        "txt" => "text/plain; charset=utf-8",
        "wasm" => "application/wasm",
        "webmanifest" => "application/manifest+json",
        "woff2" => "font/woff2",
        _ => "application/octet-stream",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_names_a_file_inside_the_folder_or_none() {
        assert_eq!(file_at("/?from=mail"), Some("index.html".into()));
        assert_eq!(file_at("/fonts/a%20b.woff2"), Some("fonts/a b.woff2".into()));
        for outside in ["/../x", "/fonts/%2e%2e/%2e%2e/x", "//x", "/%2fx", "x", "/%ff"] {
            assert_eq!(file_at(outside), None, "{outside}");
        }
    }
}
