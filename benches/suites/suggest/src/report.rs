//! Formats rows of results.

pub fn row(name: &str, cells: impl IntoIterator<Item: Into<String>>) -> Vec<String> {
    std::iter::once(name.to_owned()).chain(cells.into_iter().map(Into::into)).collect()
}
