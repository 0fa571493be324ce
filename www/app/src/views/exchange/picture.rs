//! Turns an exported SVG into an image that the page can show, or paints it as a PNG.

use std::rc::Rc;

use base64::prelude::{BASE64_STANDARD, Engine};
use gloo::file::{Blob, ObjectUrl};
use gloo::utils::{document, window};
use js_sys::{Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, Response};
use yew::prelude::*;

/// Pixels for each unit of the canvas: sharp in print and on a projector.
const SCALE: f64 = 3.0;
/// The largest area and the longest side that Safari's canvas takes.
const MOST_PIXELS: f64 = 16_000_000.0;
const LONGEST_SIDE: f64 = 16_000.0;
/// Each font's file and CSS descriptors. An SVG that is drawn as an image cannot load anything, so
/// the fonts are embedded in it.
const FONTS: [(&str, &str); 2] = [
    ("fonts/inter.woff2", "font-family:Inter;font-weight:100 900"),
    ("fonts/stix-two-italic.woff2", "font-family:'STIX Two Text';font-style:italic"),
];

/// An image file, and a URL for it that lasts as long as this does.
pub struct Picture {
    pub blob: Blob,
    pub url: ObjectUrl,
}

impl From<Blob> for Picture {
    fn from(blob: Blob) -> Self {
        Self { url: blob.clone().into(), blob }
    }
}

/// A picture, or a sentence that says why there is none.
type PictureOutcome = Result<Picture, &'static str>;

#[derive(Clone, PartialEq)]
struct PictureRequest {
    svg: Option<String>,
    as_png: bool,
}

struct FinishedPicture {
    request: Rc<PictureRequest>,
    outcome: Rc<PictureOutcome>,
}

/// Makes the picture of `svg` in the background. Returns `None` until that picture is ready, even
/// if there is one of an earlier `svg`.
#[hook]
pub fn use_picture(svg: Option<String>, as_png: bool) -> Option<Rc<PictureOutcome>> {
    let request = use_memo(PictureRequest { svg, as_png }, Clone::clone);
    let finished = use_state(|| None::<FinishedPicture>);

    let setter = finished.setter();
    use_effect_with(request.clone(), move |request| {
        let request = request.clone();
        spawn_local(async move {
            let Some(svg) = &request.svg else { return };
            let picture =
                if request.as_png { png_picture(svg).await } else { Ok(svg_picture(svg)) };
            let outcome =
                picture.map_err(|_| "This browser could not paint the figure. Export it as SVG.");
            setter.set(Some(FinishedPicture { request, outcome: Rc::new(outcome) }));
        });
    });

    match &*finished {
        Some(finished) if finished.request == request => Some(finished.outcome.clone()),
        _ => None,
    }
}

fn svg_picture(svg: &str) -> Picture {
    Blob::new_with_options(svg, Some("image/svg+xml")).into()
}

async fn png_picture(svg: &str) -> Result<Picture, JsValue> {
    let source = svg_picture(&with_fonts(svg).await);
    let image = HtmlImageElement::new()?;
    image.set_src(&source.url);
    JsFuture::from(image.decode()).await?;

    let canvas = paint_enlarged(&image)?;
    Ok(encode_as_png(&canvas).await?.into())
}

async fn with_fonts(svg: &str) -> String {
    let mut faces = String::new();
    for (file, descriptors) in FONTS {
        // A font that fails to load is left out, since the SVG names others to fall back on.
        faces += &font_face(file, descriptors).await.unwrap_or_default();
    }
    svg.replacen("</svg>", &format!("<style>{faces}</style></svg>"), 1)
}

/// A CSS rule that holds the whole font.
async fn font_face(file: &str, descriptors: &str) -> Result<String, JsValue> {
    let response: Response = JsFuture::from(window().fetch_with_str(file)).await?.unchecked_into();
    let buffer = JsFuture::from(response.array_buffer()?).await?;
    let data = BASE64_STANDARD.encode(Uint8Array::new(&buffer).to_vec());
    Ok(format!("@font-face{{{descriptors};src:url(data:font/woff2;base64,{data})}}"))
}

/// Paints `image` on a new canvas, at [`SCALE`] or as near to it as the limits allow.
fn paint_enlarged(image: &HtmlImageElement) -> Result<HtmlCanvasElement, JsValue> {
    let natural_width = f64::from(image.natural_width());
    let natural_height = f64::from(image.natural_height());
    let most_by_area = (MOST_PIXELS / (natural_width * natural_height)).sqrt();
    let most_by_side = LONGEST_SIDE / natural_width.max(natural_height);
    let scale = SCALE.min(most_by_area).min(most_by_side);
    let width = (natural_width * scale).floor();
    let height = (natural_height * scale).floor();

    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height)?;
    Ok(canvas)
}

async fn encode_as_png(canvas: &HtmlCanvasElement) -> Result<Blob, JsValue> {
    let encoding = Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            let _ = reject.call1(&JsValue::NULL, &error);
        }
    });
    let blob: web_sys::Blob = JsFuture::from(encoding).await?.dyn_into()?;
    Ok(blob.into())
}
