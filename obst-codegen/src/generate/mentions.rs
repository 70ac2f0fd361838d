//! The user's own uses of obst, which would not compile in the output.

use proc_macro2::{TokenStream, TokenTree};

use super::imports::needs_crate;
use super::sites::{Site, is_word};
use super::splice::Splices;
use crate::report::Report;
use crate::tokens::is_mark;

/// Reports each use that no change to the text removes. It reads tokens, to see into macros too.
pub fn refuse(tokens: TokenStream, sites: &[Site], splices: &Splices<'_>, report: &mut Report) {
    let tokens: Vec<_> = tokens.into_iter().collect();
    for at in 0..tokens.len() {
        let message = match &tokens[at..] {
            [TokenTree::Group(group), ..] => {
                refuse(group.stream(), sites, splices, report);
                continue;
            }
            [name, TokenTree::Group(list), ..] if is_word(name, "cfg_attr") => {
                let mut attributes =
                    list.stream().into_iter().skip_while(|token| !is_mark(Some(token), ","));
                attributes
                    .any(|token| is_word(&token, "obst"))
                    .then(|| CONDITIONAL_OPTION.to_owned())
            }
            [krate, first, second, item, ..]
                if is_word(krate, "obst")
                    && is_mark(Some(first), ":")
                    && is_mark(Some(second), ":") =>
            {
                let start = krate.span().byte_range().start;
                let is_call = |site: &Site| {
                    !site.is_derive() && site.range.contains(&start) && is_word(item, "table")
                };
                (!splices.is_changed(start) && !sites.iter().any(is_call)).then(|| of_item(item))
            }
            [table, first, _, item, ..]
                if is_mark(Some(first), ":") && suggests(table, item, sites) =>
            {
                // Only a warning, since the user may write a function of that name elsewhere.
                report.warn(item.span(), needs_crate(&format!("`{table}::{item}`")));
                None
            }
            _ => None,
        };
        if let Some(message) = message {
            report.error(tokens[at].span(), message);
        }
    }
}

fn suggests(table: &TokenTree, item: &TokenTree, sites: &[Site]) -> bool {
    let mut names = sites.iter().filter_map(|site| site.name.as_ref());
    (is_word(item, "suggest") || is_word(item, "suggest_top"))
        && names.any(|name| is_word(table, &name.to_string()))
}

const CONDITIONAL_OPTION: &str = "a generated table is planned once, so its options cannot depend on \
                                  a `cfg`; write a table for each case, with a `#[cfg]` on the whole of it";

fn of_item(item: &TokenTree) -> String {
    match item.to_string().as_str() {
        "table" => "a `table!` is expanded only where it stands as an item, not inside another macro; move it out".to_owned(),
        "optimize" => "`#[optimize]` is not expanded; write the `match` as a `table!`, or remove the attribute".to_owned(),
        "Table" => format!(
            "`Table` is expanded only in a plain `#[derive(…)]` outside any macro, and {}",
            needs_crate("the trait")
        ),
        name => needs_crate(&format!("`obst::{name}`")),
    }
}
