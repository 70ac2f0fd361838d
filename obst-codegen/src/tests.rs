//! Tests that inspect the macros' output as tokens. Tests that compile it are in the crate `obst`.

use fastrand::Rng;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::expand;
use crate::tokens::regroup;

/// Sample inputs that together use every part of each macro's syntax.
fn samples() -> [TokenStream; 4] {
    [
        quote! {
            /// Docs.
            #[obst(ignore_case, misses = 0.5, layout = hashed, crate = a::b, code_budget = 2)]
            pub struct A: str => &'_ fn(&u8) -> B<C, D> {
                "if": 2 | concat!("a", 1) => 1 + 1, #[obst(suggest_for = "x")] "" => B::C,
            }
            #[obst(keys = "tests/data/flags.tsv", profile = "tests/data/numbers.tsv")]
            struct B: i8 => bool { #[cfg_attr(a, cfg(b))] i8::MIN..-1: 0 => true, 20..=0x7F => false };
            #[obst(layout = textbook, max_depth = 2)] struct C: [u8] { b"\xFF", "a", "b" }
        },
        quote! {
            #[obst(rename_all = "snake_case", from_str, display, noun = "n", names(as_str = a))]
            enum A<'a, T> where Self: Sized {
                #[obst(weight = 2, alias = "e": 3, suggest_for = "c")] B,
                #[obst(skip)] C(&'a T),
                #[obst(key = "d")] D,
            }
        },
        quote! {
            const fn f(a: &str) -> u8 {
                #![allow(unused)]
                match a {
                    #[weight(2)] "a" | b @ ("b" | "c") if g() => match 1 { #[weight(1)] 0..=9 | 5 => 1, _ => 2 },
                    #[cfg(a)] "a" => m!(match a {}),
                    #[weight(9)] other => const { 3 },
                }
            }
        },
        quote!(layout = textbook, robust, profile = "tests/data/counts.tsv"),
    ]
}

fn expand_all([tables, derived, function, options]: [TokenStream; 4]) -> [TokenStream; 3] {
    [
        expand::table(
            quote!(obst; #tables),
            Some(quote!(
                #[holds(1)]
                const _: () = ();
            )),
        ),
        expand::derive(derived),
        expand::optimize(options, function),
    ]
}

fn all_tokens(tokens: TokenStream, all: &mut Vec<TokenTree>) {
    for token in tokens {
        if let TokenTree::Group(group) = &token {
            all_tokens(group.stream(), all);
        }
        all.push(token);
    }
}

/// Returns a randomly damaged copy of `tokens`: some are dropped, replaced, added or cut off.
fn damaged(tokens: TokenStream, spare: &[TokenTree], rng: &mut Rng) -> TokenStream {
    let mut kept = Vec::new();
    for token in tokens {
        let other = rng.choice(spare).unwrap().clone();
        match (rng.u8(..200), token) {
            (0, _) => {}
            (1, _) => break,
            (2, _) => kept.push(other),
            (3, token) => kept.extend([token, other]),
            (_, TokenTree::Group(group)) => {
                kept.push(regroup(&group, damaged(group.stream(), spare, rng)).into())
            }
            (_, token) => kept.push(token),
        }
    }
    kept.into_iter().collect()
}

#[test]
fn no_input_panics() {
    let mut spare = Vec::new();
    let odd =
        quote!(340282366920938463463374607431768211456 1e999 'a' b'a' c"a" 1u7 r#fn _ ..= "\0");
    samples().into_iter().chain([odd]).for_each(|sample| all_tokens(sample, &mut spare));
    let rng = &mut Rng::with_seed(1);
    for _ in 0..600 {
        expand_all(samples().map(|sample| damaged(sample, &spare, rng)));
    }
}

#[test]
fn the_same_input_gives_the_same_code() {
    let [first, second] = [(); 2].map(|()| expand_all(samples()).map(|code| code.to_string()));
    assert_eq!(first, second);
    assert_eq!(
        first.concat().split("compile_error").nth(1).map(|rest| rest.split('}').next()),
        None
    );
    assert!(!first.concat().contains(env!("CARGO_MANIFEST_DIR")));
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let keys = ["same"; 1001];
    let code = expand::table(quote!(obst; struct A: str { #(#keys),* }), None).to_string();
    assert_eq!(code.matches("compile_error").count(), 51);
    assert!(code.contains("and 950 more errors"));
}

fn depth(code: TokenStream) -> usize {
    let (mut deepest, mut in_match) = (0, false);
    for token in code {
        match token {
            TokenTree::Ident(word) if word == "match" => in_match = true,
            TokenTree::Group(group) => {
                let arms = in_match && group.delimiter() == proc_macro2::Delimiter::Brace;
                deepest = deepest.max(depth(group.stream()) + usize::from(arms));
                in_match &= !arms;
            }
            _ => {}
        }
    }
    deepest
}

#[test]
fn skewed_weights_sink_no_key_by_default() {
    // Each key outweighs all later keys together, so the optimal tree is a chain of 31 nodes.
    let depth = |options| {
        let (keys, weights) =
            ((0..31u64).map(|key| key << 40), (0..31).map(|key| 3u64.pow(31 - key)));
        let input =
            quote!(obst; #[obst(misses = 0, #options)] struct A: u64 { #(#keys: #weights),* });
        depth(expand::table(input, None))
    };
    assert_eq!(depth(quote!(layout = textbook)), 31);
    assert_eq!(depth(quote!(layout = textbook, max_depth = 7)), 7);
    let balanced = 5;
    assert!(depth(quote!()) <= 2 * balanced + 1);
}

#[test]
fn only_a_strum_spelling_with_no_twin_gives_a_warning() {
    let output = expand::derive(quote! {
        #[strum(serialize_all = "lowercase")]
        enum Operator {
            #[strum(serialize = "+")]
            Add,
            #[strum(to_string = "-")]
            #[obst(key = "-")]
            Subtract,
        }
    });
    let warns = |option| output.to_string().contains(&format!("does not read strum's `{option}`"));
    assert_eq!(["serialize_all", "serialize", "to_string"].map(warns), [true, true, false]);
}

#[test]
fn an_option_that_gives_the_field_where_strum_gave_the_name_draws_a_warning() {
    let warns = |option: TokenStream, strum: TokenStream| {
        let derived = quote! {
            #[obst(#option)]
            enum Unit { Metre, #[strum(#strum)] #[obst(other)] Other(&'static str) }
        };
        expand::derive(derived).to_string().contains("gives the word that it keeps")
    };
    assert!(warns(quote!(as_ref), quote!(default)));
    assert!(warns(quote!(into), quote!(default)));
    assert!(warns(quote!(display), quote!(default, to_string = "?")));
    assert!(!warns(quote!(display), quote!(default)));
    assert!(!warns(quote!(as_ref), quote!(default, transparent)));
}

#[test]
fn only_a_very_large_table_stores_its_values_in_slot_order() {
    let is_reordered = |size: u64| {
        let keys = (0..size).map(|key| key * 1_000_003);
        let input = quote!(obst; #[obst(only(lookup))] struct A: u64 => u8 { #(#keys => 1),* });
        expand::table(input, None).to_string().contains("value_index")
    };
    assert_eq!([600, 8500].map(is_reordered), [false, true]);
}
