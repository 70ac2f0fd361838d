//! Writes the function `lookup_in`, which a table gets if it has the option `in_place`.
//!
//! The search itself is in the runtime's `in_place` module. The code here declares a table's
//! parameters and data, and turns the position that the search gives into a value.

use obst_plan::InPlacePlan;
use obst_runtime::search::in_place::InPlaceHash;
use obst_runtime::search::placement::{Placement, Scheme};

use super::context::{Context, Core};
use super::{INLINE_IN_RELEASE, static_bytes};
use crate::check::checked::Values;
use crate::syntax::items::Item;

pub fn item(cx: &Context<'_>) -> String {
    let Some(name) = cx.item(Item::LookupIn) else { return String::new() };
    let Context { visibility, core: Core { u8, usize, .. }, .. } = cx;
    let table = cx.model.table;
    let (lifetime, answer) = match table.values {
        Values::Variants { .. } => ("", cx.found.clone()),
        _ => ("<'a>", cx.found.replacen("'static", "'a", 1)),
    };
    // `lookup_in` drops its argument `miss` on a hit, and a `const fn` cannot run a destructor.
    let may_need_drop = table.skipped().iter().any(|variant| variant.may_need_drop);
    let constness = if may_need_drop { "" } else { cx.dialect.constness };
    // The value is computed before the `if`, so that the `if` compiles to a conditional move.
    let body = match table.keys.in_place {
        Some(_) => format!(
            "let (position, is_hit) = search_in(text, span);
            let found = {};
            if is_hit {{ found }} else {{ miss }}",
            cx.value()
        ),
        None => "let _ = (text, span);\nmiss".into(),
    };
    format!(
        "/// Looks up the word `text[span]`. Returns `miss` if it is not a key, or if `span` is not
        /// within `text`. This is fastest if `text` goes on after the word.
        #[inline(always)]
        #[must_use]
        {visibility}{constness}fn {name}{lifetime}(text: &[{u8}], span: ::core::ops::Range<{usize}>, miss: {answer}) -> {answer} {{
            {body}
        }}\n"
    )
}

/// Writes `fn search_in`, which returns a position and whether the word was found there. The
/// position is in range even after a miss.
pub fn search(cx: &Context<'_>, plan: &InPlacePlan) -> String {
    let Core { u8, usize, bool, .. } = cx.core;
    let data = plan.data(&cx.model.plan.workload);
    let filled = cx.backend.in_place_data(plan, data.len());
    let data = filled.unwrap_or_else(|| static_bytes(cx.backend, "Aligned", "DATA", &data));
    format!(
        "{INLINE_IN_RELEASE}
        {constness}fn search_in(text: &[{u8}], span: ::core::ops::Range<{usize}>) -> ({usize}, {bool}) {{
            use {runtime}::*;
            const HASH: InPlaceHash = {hash};
            {data}
            #[cold]
            #[inline(never)]
            {constness}fn slow_path(text: &[u8], span: ::core::ops::Range<usize>) -> Probe {{
                InPlaceHash::probe_span(&HASH, &DATA.0, text, span)
            }}
            let found = match InPlaceHash::probe_window(&HASH, &DATA.0, text, &span) {{
                Some(found) => found,
                None => slow_path(text, span),
            }};
            (InPlaceHash::position_in_bounds(&HASH, found), found.difference == 0)
        }}\n",
        constness = cx.dialect.constness,
        runtime = cx.dialect.runtime,
        hash = parameters(&plan.hash),
    )
}

fn parameters(hash: &InPlaceHash) -> String {
    let InPlaceHash { chunks, hashed_chunks, max_len, positions, fold, simple_fold, .. } = hash;
    let Placement { scheme, seed, premix, buckets, slots } = hash.placement;
    let scheme = match scheme {
        Scheme::Direct => "Direct",
        Scheme::Indexed => "Indexed",
        Scheme::Piloted => "Piloted",
    };
    format!(
        "InPlaceHash {{
            chunks: {chunks}, hashed_chunks: {hashed_chunks}, max_len: {max_len}, positions: {positions},
            fold: {fold}, simple_fold: {simple_fold},
            placement: Placement {{
                scheme: Scheme::{scheme}, seed: {seed:#x}, premix: {premix}, buckets: {buckets}, slots: {slots},
            }},
        }}"
    )
}
