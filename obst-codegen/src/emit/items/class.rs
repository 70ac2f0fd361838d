//! `span` and `find`, for a table of `char` or `u8`.

use obst_plan::ClassPlan;
use obst_runtime::search::byte_set::{ByteSet, RangeTest};
use obst_runtime::search::scanner::NonAscii;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::emitter::Emitter;

impl Emitter<'_> {
    /// The trait `Class` or the data that stands for it, and the scans that are inherent items.
    pub(super) fn class(&self) -> (TokenStream, TokenStream) {
        let wanted = self.items.has("Class").then(|| ClassPlan::new(&self.keys.plan.workload.keys));
        let Some(plan) = wanted.flatten() else { return Default::default() };
        let (scanner, obst, helpers) = (plan.scanner(), &self.settings.obst, &self.helpers);
        let (ends, starts) = (byte_set(&scanner.ends), byte_set(&scanner.starts));
        let (non_ascii, parameter, has) = match scanner.non_ascii {
            NonAscii::Absent => (quote!(Absent), quote!(_), quote!(false)),
            NonAscii::Bytes => (quote!(Bytes), quote!(_), quote!(false)),
            NonAscii::Chars => {
                let position = self.search(&quote!(key));
                (quote!(Chars), quote!(key), quote!(::core::option::Option::is_some(&#position)))
            }
        };
        let scanner = quote! {
            #helpers::Scanner<'static> = {
                use #helpers::*;
                Scanner { ends: #ends, starts: #starts, non_ascii: NonAscii::#non_ascii }
            }
        };
        let has = quote!((#parameter: ::core::primitive::char) -> ::core::primitive::bool { #has });
        let class = if self.settings.target.is_source() {
            quote!(const SCANNER: #scanner; #[inline] fn has #has)
        } else {
            let items = quote!(const __SCANNER: #scanner; #[inline] fn __has #has);
            self.implement(quote!(#obst::Class for), items)
        };
        (class, self.scans())
    }

    fn scans(&self) -> TokenStream {
        let Self { visibility, option, usize, str, helpers, .. } = self;
        let obst = &self.settings.obst;
        let (bytes, found) = (quote!([::core::primitive::u8]), quote!(#option<#usize>));
        let (str, usize) = (quote!(#str), quote!(#usize));
        let span = " How many bytes at the start of `key` are all in the table.";
        let find = " Where the first char or byte of `key` that is in the table starts.";
        let mut functions = TokenStream::new();
        for (usual, text, answer, doc) in [
            ("span", &str, &usize, span),
            ("find", &str, &found, find),
            ("span_bytes", &bytes, &usize, span),
            ("find_bytes", &bytes, &found, find),
        ] {
            let Some(name) = self.items.name(usual) else { continue };
            let usual = format_ident!("{usual}");
            let body = match self.settings.target.is_source() {
                true => quote!(#helpers::Scanner::#usual::<#helpers::Swar>(&SCANNER, key, has)),
                false => quote!(<Self as #obst::Class>::#usual(key)),
            };
            functions.extend(quote! {
                #[doc = #doc]
                #[inline(always)]
                #[must_use]
                #visibility fn #name(key: &#text) -> #answer { #body }
            });
        }
        functions
    }
}

fn byte_set(set: &ByteSet<'_>) -> TokenStream {
    let (table, inverted) = (Literal::byte_string(set.table), set.inverted);
    let mut tests = TokenStream::new();
    for RangeTest { case_mask, least, greatest } in set.tests.unwrap_or_default() {
        tests.extend(
            quote!(RangeTest { case_mask: #case_mask, least: #least, greatest: #greatest },),
        );
    }
    let tests = if set.tests.is_some() { quote!(Some(&[#tests])) } else { quote!(None) };
    quote!(ByteSet { table: #table, tests: #tests, inverted: #inverted })
}
