//! Arguments that several commands take.

/// Reads the value of a `--top`.
pub fn number_or_all(text: &str) -> Result<usize, &'static str> {
    if text == "all" {
        Ok(usize::MAX)
    } else {
        text.parse().or(Err("give a whole number or `all`"))
    }
}
