//! Takes the comments out of the styles that index.html holds, since every visitor downloads those.
//!
//! Nothing else is changed. A minifier would drop the blank values by which base.css switches
//! between the themes.

/// Returns `html` without the comments of its `<style>` elements.
pub fn without_comments(html: &str) -> String {
    let mut result = String::new();
    let mut rest = html;
    while let Some(start) = rest.find("<style")
        && let Some(length) = rest[start..].find("</style>")
    {
        result += &rest[..start];
        result += &strip_comments(&rest[start..start + length]);
        rest = &rest[start + length..];
    }
    result + rest
}

/// No string or address in the project's styles holds `/*`.
fn strip_comments(css: &str) -> String {
    let mut result = String::new();
    let mut rest = css;
    while let Some((before, comment)) = rest.split_once("/*")
        && let Some((_, after)) = comment.split_once("*/")
    {
        result += before;
        rest = after;
    }
    result + rest
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_comments_in_styles_go() {
        let html =
            "/* a */<style>/* b */p { --dark: ; }/* c\n*/</style>/* d */<style>/* e */</style>";
        let expected = "/* a */<style>p { --dark: ; }</style>/* d */<style></style>";
        assert_eq!(super::without_comments(html), expected);
    }
}
