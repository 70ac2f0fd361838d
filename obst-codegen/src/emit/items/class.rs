//! `span` and `find`, for a table of `char` or `u8`.

use obst_plan::ClassPlan;
use obst_runtime::search::byte_set::{ByteSet, RangeTest};
use obst_runtime::search::scanner::NonAscii;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::emitter::Emitter;

impl Emitter<'_> {
    pub(super) fn class(&self) -> Option<TokenStream> {
        let plan = ClassPlan::new(&self.keys.plan.workload.keys)?;
        let (scanner, obst) = (plan.scanner(), &self.settings.obst);
        let (ends, starts) = (byte_set(&scanner.ends), byte_set(&scanner.starts));
        let (non_ascii, parameter, has) = match scanner.non_ascii {
            NonAscii::Absent => (quote!(Absent), quote!(_), quote!(false)),
            NonAscii::Bytes => (quote!(Bytes), quote!(_), quote!(false)),
            NonAscii::Chars => {
                (quote!(Chars), quote!(key), quote!(::core::option::Option::is_some(&search(key))))
            }
        };
        let scanner_type = quote!(#obst::__private::search::Scanner<'static>);
        let scanner = quote!({
            use #obst::__private::search::*;
            Scanner { ends: #ends, starts: #starts, non_ascii: NonAscii::#non_ascii }
        });
        let has = quote!((#parameter: ::core::primitive::char) -> ::core::primitive::bool { #has });
        Some(if self.settings.target.is_source() {
            let functions = self.implement(quote!(), self.portable_scans());
            quote!(const SCANNER: #scanner_type = #scanner; #[inline] fn has #has #functions)
        } else {
            let items = quote!(const __SCANNER: #scanner_type = #scanner; #[inline] fn __has #has);
            self.implement(quote!(#obst::Class for), items)
        })
    }

    /// The functions of `obst::Class`, for source that cannot name the trait.
    fn portable_scans(&self) -> TokenStream {
        let Self { visibility, option, usize, str, .. } = self;
        let obst = &self.settings.obst;
        let (bytes, found) = (quote!([::core::primitive::u8]), quote!(#option<#usize>));
        let span = " How many bytes at the start of `key` are all in the table.";
        let find = " Where the first char or byte of `key` that is in the table starts.";
        let mut functions = TokenStream::new();
        for (name, text, answer, doc) in [
            ("span", str, usize, span),
            ("find", str, &found, find),
            ("span_bytes", &bytes, usize, span),
            ("find_bytes", &bytes, &found, find),
        ] {
            let name = format_ident!("{name}");
            functions.extend(quote! {
                #[doc = #doc]
                #[inline(always)]
                #[must_use]
                #visibility fn #name(key: &#text) -> #answer {
                    use #obst::__private::search::*;
                    Scanner::#name::<Swar>(&SCANNER, key, has)
                }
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
