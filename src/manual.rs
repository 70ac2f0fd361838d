//! The manual, with one page for each task. [The front page](crate#manual) lists them.

macro_rules! pages {
    ($($name:ident)*) => {$(
        #[doc = obst_macro::page!($name)]
        pub mod $name {
            // Including the file makes cargo rebuild the docs when the page changes.
            const _: &str = include_str!(concat!("../docs/", stringify!($name), ".md"));
        }
    )*};
}

pages!(benchmarks enums files generate layouts lexers migrating optimize program subsequences);
pages!(parsers spelling suggestions tables tuning);

const _: &str = include_str!("../README.md");
