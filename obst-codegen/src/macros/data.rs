//! Declares a table's keys, values and lexicon.
//!
//! All of them are reached through `static`s, because each crate that used a `const` would store
//! the data again.

use std::fmt::Write;

use obst_lexicon::{Prepared, Word, prepare};
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;

use crate::check::checked::{Checked, Values};
use crate::emit::context::Context;
use crate::literals::{self, quoted};
use crate::model::Model;
use crate::syntax::attributes::Visibility;

/// Declares `__ObstValue` and `__OBST_VALUES`. Also returns an expression for the slice of values.
pub fn values(model: &Model<'_>) -> (TokenStream, &'static str) {
    let table = model.table;
    let Values::Constants { value_type, values } = &table.values else { return Default::default() };
    let is_plain = are_literals(value_type, values);
    let mut values = Vec::from_iter(values);
    if let Some(indices) = &model.value_indices {
        // An empty slot gets a copy of the first value, which no lookup returns.
        let mut by_slot = vec![values[0]; indices.iter().max().map_or(0, |last| last + 1)];
        indices.iter().zip(values).for_each(|(&index, value)| by_slot[index] = value);
        values = by_slot;
    }
    let obst = &table.settings.obst;
    let count = Literal::usize_unsuffixed(values.len());
    let alias = value_alias(table, value_type);
    if is_plain {
        let items = quote!(#alias static __OBST_VALUES: [__ObstValue; #count] = [#(#values),*];);
        return (items, "&__OBST_VALUES");
    }
    // A plain `static` must be `Sync`, but the value type might not be. `obst::__private::storage`
    // handles both cases.
    let items = quote! {
        #alias
        const __OBST_WRITTEN: &[__ObstValue; #count] = &[#(#values),*];
        const __OBST_VALUES: &&[__ObstValue; #count] = {
            use #obst::__private::storage::*;
            // Keep this `Sync` test in a separate constant, or rust-analyzer cannot evaluate it.
            const OBST_IS_SYNC: bool = SyncProbe::<__ObstValue>::OBST_IS_SYNC;
            static HELD: &<Storage<OBST_IS_SYNC> as Holds<[__ObstValue; #count]>>::Held = Storage::<OBST_IS_SYNC>::hold(__OBST_WRITTEN);
            Storage::<OBST_IS_SYNC>::choose(&HELD, &__OBST_WRITTEN)
        };
    };
    (items, "*__OBST_VALUES")
}

/// Declares the alias `__ObstValue`. The user's type may elide a lifetime, which an alias forbids.
/// So the alias names the return type of a function pointer, where an elided lifetime becomes
/// `'static`. For a public table, rustdoc is shown a plain alias instead.
fn value_alias(table: &Checked, value_type: &TokenStream) -> TokenStream {
    let plain = quote!(type __ObstValue = #value_type;);
    if !value_type.to_string().contains(char::is_uppercase) {
        return plain;
    }
    let obst = &table.settings.obst;
    let elided = quote! {
        type __ObstValue = <fn(&'static ()) -> #value_type as #obst::__private::storage::Returns>::Output;
    };
    match table.visibility {
        Visibility::Public => quote!(#[cfg(doc)] #plain #[cfg(not(doc))] #elided),
        _ => elided,
    }
}

/// Whether every value is a literal that is certainly `Sync`. Such values can go in a plain
/// `static`, which compiles faster. A string literal qualifies only if the value type is `&str`.
/// Another type could coerce it to a raw pointer, which is not `Sync`.
fn are_literals(value_type: &TokenStream, values: &[TokenStream]) -> bool {
    let is_str = value_type.to_string().replace(' ', "") == "&'staticstr";
    let is_literal = |value: &TokenStream| match &Vec::from_iter(value.clone())[..] {
        [TokenTree::Literal(only)] => is_str || !only.to_string().contains('"'),
        _ => false,
    };
    !values.is_empty() && values.iter().all(is_literal)
}

/// Declares `__OBST_KEYS`, `__OBST_FIRSTS` and `__OBST_LEXICON`, each only if the table needs it.
pub fn statics(cx: &Context<'_>) -> String {
    let model = cx.model;
    let mut code = String::new();
    if model.needs.keys {
        _ = write!(code, "static __OBST_KEYS: [{}; {}] = [", cx.listed, model.listed.len());
        for key in &model.listed {
            code += &literals::key(model.key_type, key, model.lists_ranges);
            code.push(',');
        }
        code += "];";
    }
    if model.needs.firsts {
        let firsts = Vec::from_iter(model.entries.iter().map(|entry| entry.first));
        _ = write!(
            code,
            "static __OBST_FIRSTS: [{}; {}] = {firsts:?};",
            cx.core.usize,
            firsts.len()
        );
    }
    if model.needs.lexicon {
        code += &lexicon(cx);
    }
    code
}

/// Builds the index for suggestions, and writes it as two literals. Literals cost rustc no constant
/// evaluation, and the linker drops them from a program that makes no suggestions.
fn lexicon(cx: &Context<'_>) -> String {
    let Checked { keys, settings, .. } = cx.model.table;
    let set = &keys.plan.workload.keys;
    let weights = set.counts(keys.written.len());
    let mut words = Vec::with_capacity(weights.len());
    let mut first_words = vec![None; cx.model.entries.len()];
    for (written, &weight) in keys.written.iter().zip(&weights) {
        if let (Ok(text), false) =
            (std::str::from_utf8(written.weighted.key.text()), written.is_hidden)
        {
            first_words[written.weighted.position].get_or_insert(words.len());
            words.push(Word { text, weight, stands_for: None });
        }
    }
    for stand_in in &keys.stand_ins {
        if let Some(meant) = first_words[stand_in.position] {
            words.push(Word {
                text: &stand_in.word,
                weight: words[meant].weight,
                stands_for: Some(meant),
            });
        }
    }
    let Prepared { text, index } = prepare(&words, set.options.ignore_case);
    let mut lexicon = format!(
        "__obst_private::Lexicon::new({}, {})",
        quoted(text),
        cx.backend.byte_string(&index)
    );
    if settings.suggest_partial {
        lexicon = format!("__obst_private::Lexicon::partial({lexicon})");
    }
    format!("static __OBST_LEXICON: __obst_private::Lexicon<'static> = {lexicon};")
}
