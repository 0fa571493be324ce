//! A small HTTP server for the files of a folder. Only this machine can reach it.

use std::error::Error;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::{Component, Path, PathBuf};

use percent_encoding::percent_decode_str;

const MOST_REQUEST_BYTES: u64 = 1 << 20;

pub fn serve(folder: &Path, port: &str) -> Result<(), Box<dyn Error>> {
    let port_error = |cause: &dyn Error| {
        format!("cannot serve on port {port} ({cause}). Try another: ./x serve 8081")
    };
    let number: u16 = port.parse().map_err(|cause| port_error(&cause))?;
    let listener =
        TcpListener::bind((Ipv4Addr::LOCALHOST, number)).map_err(|cause| port_error(&cause))?;
    println!("Casement is at http://{}/ (Ctrl+C stops it)", listener.local_addr()?);

    for stream in listener.incoming().flatten() {
        let folder = folder.to_owned();
        // Browsers open connections that they may never use, so none may wait for another.
        std::thread::spawn(move || answer(&folder, &stream));
    }
    Ok(())
}

struct HttpResponse {
    status: &'static str,
    content_type: &'static str,
    body: Vec<u8>,
}

impl HttpResponse {
    fn not_found() -> Self {
        Self { status: "404 Not Found", content_type: "text/plain", body: b"Not found".to_vec() }
    }

    /// The status line and the headers, with the blank line that ends them.
    fn head(&self) -> String {
        let Self { status, content_type, body } = self;
        let length = body.len();
        format!(
            "HTTP/1.1 {status}\r\n\
             Content-Type: {content_type}\r\n\
             Content-Length: {length}\r\n\
             Cache-Control: no-cache\r\n\
             Connection: close\r\n\r\n"
        )
    }
}

/// Answers the one request of a connection.
fn answer(folder: &Path, mut stream: &TcpStream) -> io::Result<()> {
    let Some(request_line) = read_request_line(stream) else { return Ok(()) };
    let response = requested_file(folder, &request_line).unwrap_or_else(HttpResponse::not_found);

    stream.write_all(response.head().as_bytes())?;
    if !request_line.starts_with("HEAD ") {
        stream.write_all(&response.body)?;
    }
    Ok(())
}

/// Reads a request up to the end of its headers, and returns its first line.
fn read_request_line(stream: &TcpStream) -> Option<String> {
    let reader = BufReader::new(stream.take(MOST_REQUEST_BYTES));
    let lines = reader.split(b'\n').map_while(Result::ok);
    let head: Vec<_> = lines.take_while(|line| !line.trim_ascii().is_empty()).collect();
    Some(String::from_utf8_lossy(head.first()?).into_owned())
}

/// The response to a line such as `GET /app.js HTTP/1.1`, if the file can be read.
fn requested_file(folder: &Path, request_line: &str) -> Option<HttpResponse> {
    let address = request_line.split(' ').nth(1)?;
    let file = file_at(address)?;
    let body = std::fs::read(folder.join(&file)).ok()?;
    Some(HttpResponse { status: "200 OK", content_type: content_type(&file), body })
}

/// The file that an address names, unless it lies outside the folder.
fn file_at(address: &str) -> Option<PathBuf> {
    let without_query = address.split('?').next()?;
    let path = percent_decode_str(without_query).decode_utf8().ok()?;
    let index = if path.ends_with('/') { "index.html" } else { "" };
    let file = PathBuf::from(format!("{}{index}", path.strip_prefix('/')?));

    let is_inside = file.components().all(|part| matches!(part, Component::Normal(_)));
    is_inside.then_some(file)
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
