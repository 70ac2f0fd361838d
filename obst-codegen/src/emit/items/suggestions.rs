//! `suggest`, and the data behind it.

use obst_lexicon::{Prepared, Word, prepare};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::emitter::Emitter;
use crate::check::keys::Keys;

impl Emitter<'_> {
    pub(super) fn lexicon(&self) -> Option<TokenStream> {
        let obst = &self.settings.obst;
        let mut lexicon = self.key_type.is_text().then(|| lexicon(self.keys, obst))?;
        if self.settings.suggest_partial {
            lexicon = quote!(#obst::__private::Lexicon::partial(#lexicon));
        }
        // Each crate that used a `const` would store the data again.
        Some(quote!(static __OBST_LEXICON: #obst::__private::Lexicon<'static> = #lexicon;))
    }

    /// An expression for the key that `word` probably means.
    pub(super) fn best_suggestion(&self) -> TokenStream {
        let obst = &self.settings.obst;
        quote!(#obst::__private::Lexicon::best(&__OBST_LEXICON, word))
    }

    pub(super) fn suggestions(&self) -> TokenStream {
        if !self.key_type.is_text() {
            return TokenStream::new();
        }
        let Self { visibility, option, usize, str, .. } = self;
        let (obst, best) = (&self.settings.obst, self.best_suggestion());
        let (suggest, suggest_top) = (self.item("suggest"), self.item("suggest_top"));
        quote! {
            /// The key that was probably meant, if one is close to `word`.
            #[inline]
            #[must_use]
            #visibility fn #suggest(word: &#str) -> #option<&'static #str> { #best }
            /// The keys that were most probably meant, best first, with their scores.
            #[inline]
            #[must_use]
            #visibility fn #suggest_top<const OBST_MOST: #usize>(word: &#str) -> #obst::lcs::Suggestions<'static, OBST_MOST> {
                #obst::__private::Lexicon::top(&__OBST_LEXICON, word)
            }
        }
    }
}

/// An expression for the table's lexicon. It is built here and emitted as two literals, so that it
/// costs the user no constant evaluation, and no bytes unless it is used.
fn lexicon(keys: &Keys, obst: &TokenStream) -> TokenStream {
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
    quote!(#obst::__private::Lexicon::new(#text, #index))
}
