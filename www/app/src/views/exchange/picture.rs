//! An exported SVG as an image that the page can show, and painted as a PNG.

use std::rc::Rc;

use base64::prelude::{BASE64_STANDARD, Engine};
use gloo::file::{Blob, ObjectUrl};
use gloo::utils::{document, window};
use js_sys::{Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};
use yew::prelude::*;

/// Pixels for each unit of the canvas: sharp in print and on a projector.
const SCALE: f64 = 3.0;
/// What Safari's canvas takes.
const MOST_PIXELS: f64 = 16_000_000.0;
const LONGEST_SIDE: f64 = 16_000.0;
/// An SVG that is drawn as an image cannot load anything, so these are put into it.
const FONTS: [(&str, &str); 2] = [
    ("fonts/inter.woff2", "font-family:Inter;font-weight:100 900"),
    ("fonts/stix-two-italic.woff2", "font-family:'STIX Two Text';font-style:italic"),
];

#[wasm_bindgen]
extern "C" {
    type Response;

    #[wasm_bindgen(method, js_name = arrayBuffer)]
    fn array_buffer(this: &Response) -> Promise;
}

pub struct Picture {
    pub blob: Blob,
    pub url: ObjectUrl,
}

impl From<Blob> for Picture {
    fn from(blob: Blob) -> Self {
        Self { url: blob.clone().into(), blob }
    }
}

/// None until the picture of this very `svg` is ready.
#[hook]
pub fn use_picture(svg: Option<String>, as_png: bool) -> Option<Rc<Result<Picture, &'static str>>> {
    let (wanted, painted) = (use_memo((svg, as_png), Clone::clone), use_state(|| None));
    use_effect_with((wanted.clone(), painted.setter()), |(wanted, painted)| {
        let (wanted, painted) = (wanted.clone(), painted.clone());
        spawn_local(async move {
            let (Some(svg), as_png) = &*wanted else { return };
            let picture = if *as_png { png(svg).await } else { Ok(image(svg)) };
            let picture =
                picture.map_err(|_| "This browser could not paint the figure. Export it as SVG.");
            painted.set(Some((wanted, Rc::new(picture))));
        });
    });
    painted.as_ref().filter(|(of, _)| *of == wanted).map(|(_, picture)| picture.clone())
}

fn image(svg: &str) -> Picture {
    Blob::new_with_options(svg, Some("image/svg+xml")).into()
}

async fn png(svg: &str) -> Result<Picture, JsValue> {
    let mut faces = String::new();
    for (file, descriptors) in FONTS {
        // The SVG names other fonts to fall back on.
        faces += &font_face(file, descriptors).await.unwrap_or_default();
    }
    let source = image(&svg.replacen("</svg>", &format!("<style>{faces}</style></svg>"), 1));
    let element = HtmlImageElement::new()?;
    element.set_src(&source.url);
    JsFuture::from(element.decode()).await?;

    let [width, height] = [element.natural_width(), element.natural_height()].map(f64::from);
    let scale =
        SCALE.min((MOST_PIXELS / (width * height)).sqrt()).min(LONGEST_SIDE / width.max(height));
    let [width, height] = [width, height].map(|length| (length * scale).floor());
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(&element, 0.0, 0.0, width, height)?;
    let encoded = Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            let _ = reject.call1(&JsValue::NULL, &error);
        }
    });
    Ok(Blob::from(JsFuture::from(encoded).await?.dyn_into::<web_sys::Blob>()?).into())
}

async fn font_face(file: &str, descriptors: &str) -> Result<String, JsValue> {
    let response: Response = JsFuture::from(window().fetch_with_str(file)).await?.unchecked_into();
    let data = BASE64_STANDARD
        .encode(Uint8Array::new(&JsFuture::from(response.array_buffer()).await?).to_vec());
    Ok(format!("@font-face{{{descriptors};src:url(data:font/woff2;base64,{data})}}"))
}
