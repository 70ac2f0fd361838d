//! The data behind `suggest`.

use obst_lexicon::{Prepared, Word, prepare};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::check::keys::Keys;
use crate::syntax::settings::Settings;

/// The table's lexicon. It is built here and emitted as two literals, so that it
/// costs the user no constant evaluation, and no bytes unless it is used.
pub fn lexicon(keys: &Keys, settings: &Settings) -> TokenStream {
    let set = &keys.plan.workload.keys;
    let weights = set.counts(keys.written.len());
    let mut words = Vec::with_capacity(weights.len());
    let mut first_words = vec![None; weights.len()];
    for (index, listed) in keys.listed() {
        if let Ok(text) = std::str::from_utf8(listed.key.text()) {
            let weight = weights[index];
            first_words[listed.position].get_or_insert(words.len());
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
    let (text, index) = (Literal::string(&text), Literal::byte_string(&index));
    let obst = &settings.obst;
    let mut lexicon = quote!(#obst::__private::Lexicon::new(#text, #index));
    if settings.suggest_partial {
        lexicon = quote!(#obst::__private::Lexicon::partial(#lexicon));
    }
    // Each crate that used a `const` would store the data again.
    quote!(static __OBST_LEXICON: #obst::__private::Lexicon<'static> = #lexicon;)
}
