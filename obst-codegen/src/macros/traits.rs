//! Writes the items that need the crate `obst`: its traits, and the functions that suggest a key.
//!
//! Most items of the traits have defaults that read one constant, so each `impl` is short.

use std::fmt::Write;

use obst_plan::{KeySet, Options, Plan, WeightedKey, Workload};

use crate::check::checked::Values;
use crate::emit::context::{Context, Core};
use crate::emit::{class, search};
use crate::model::{Entry, Model};
use crate::syntax::generics::Generics;
use crate::syntax::items::Item;

/// `StaticMap::get_key` finds an entry, and then compares the word with each of its aliases. If an
/// entry has more aliases than this, `get_key` gets a generated search of its own instead.
const MAX_COMPARED_ALIASES: usize = 16;

pub fn suggestions(cx: &Context<'_>) -> String {
    let Context { visibility, core: Core { option, usize, str, .. }, .. } = cx;
    let mut code = String::new();
    if let Some(name) = cx.item(Item::Suggest) {
        _ = writeln!(
            code,
            "/// The key that was probably meant, if one is close to `word`.
            #[inline] #[must_use]
            {visibility}fn {name}(word: &{str}) -> {option}<&'static {str}> {{
                __obst_private::Lexicon::best(&__OBST_LEXICON, word)
            }}"
        );
    }
    if let Some(name) = cx.item(Item::SuggestTop) {
        // The name of the const parameter must differ from the type's own name and parameters.
        let Generics { types, constants, .. } = &cx.model.table.generics;
        let mut count = String::from("N");
        while types.contains(&count) || constants.contains(&count) || cx.name == count {
            count.push('N');
        }
        _ = writeln!(
            code,
            "/// The keys that were most probably meant, best first, with their scores.
            #[inline] #[must_use]
            {visibility}fn {name}<const {count}: {usize}>(word: &{str}) -> __obst::lcs::Suggestions<'static, {{ {count} }}> {{
                __obst_private::Lexicon::top(&__OBST_LEXICON, word)
            }}"
        );
    }
    code
}

pub fn traits(cx: &Context<'_>) -> String {
    let Context { found, core: Core { option, usize, .. }, .. } = cx;
    let key = cx.searched(if cx.model.key_type.is_text() { "key" } else { "*key" });
    let mut code = String::new();
    if let Some(plan) = &cx.model.needs.class {
        code += &cx.implement("__obst::Class", "", &class::scanner(cx, plan, "__SCANNER", "__has"));
    }
    if cx.item(Item::TableTrait).is_some() {
        code += &table_trait(cx, &key);
    }
    if cx.item(Item::LookupTrait).is_some() {
        let value = match cx.model.value_indices {
            Some(_) => format!(
                "if position < {} {{ {option}::Some({}) }} else {{ {option}::None }}",
                cx.model.entries.len(),
                cx.value()
            ),
            None => cx.value_at(&format!("{option}::Some(position)")),
        };
        let function =
            format!("#[inline] fn value_at(position: {usize}) -> {option}<{found}> {{ {value} }}");
        code += &cx.implement(&format!("__obst::Lookup<{found}>"), "", &function);
    }
    if cx.item(Item::StaticLookup).is_some() {
        code += &static_lookup(cx, &key);
    }
    code
}

fn table_trait(cx: &Context<'_>, searched: &str) -> String {
    let Context { key, listed, core: Core { option, usize, .. }, .. } = cx;
    let needs = &cx.model.needs;
    let items = format!(
        "type Key = {key};
        type Listed = {listed};
        const __DESCRIPTION: __obst_private::Description<{listed}> = __obst_private::Description {{
            keys: &__OBST_KEYS, firsts: &{firsts}, comparisons: {comparisons:?}, lexicon: {option}::{lexicon},
        }};
        #[inline] fn position(key: &{key}) -> {option}<{usize}> {{ search({searched}) }}",
        firsts = if needs.firsts { "__OBST_FIRSTS" } else { "[]" },
        comparisons = cx.model.plan.expected_comparisons(),
        lexicon = if needs.lexicon { "Some(&__OBST_LEXICON)" } else { "None" },
    );
    cx.implement("__obst::Table", "", &items)
}

/// Implements `StaticLookup`. The search is inlined, so a `StaticMap` adds only one indirect call.
fn static_lookup(cx: &Context<'_>, searched: &str) -> String {
    let Context { model, key, core: Core { option, usize, .. }, .. } = cx;
    let (value, body): (&str, _) = match model.table.values {
        Values::Keys if model.key_type.is_text() => (key, cx.lookup(searched)),
        Values::Keys => (&cx.listed, cx.lookup(searched)),
        Values::Constants { .. } => ("__ObstValue", cx.lookup(searched)),
        Values::Variants { .. } => (
            &cx.found,
            format!(
                "__obst_search::value_at(const {{ &[{}] }}, search({searched}))",
                cx.variants.join(",")
            ),
        ),
    };
    let mut items =
        format!("#[inline] fn __lookup(key: &{key}) -> {option}<&'static {value}> {{ {body} }}");
    if let Some(plan) = plan_by_key(model) {
        let function = search::function(&plan, false, cx.backend, cx.core);
        _ = write!(
            items,
            "#[inline] fn __index_of(key: &{key}) -> {option}<{usize}> {{ {function} search({searched}) }}"
        );
    }
    let bound = if model.table.generics.arguments.is_some() { "Self: 'static" } else { "" };
    cx.implement(&format!("__obst::StaticLookup<{value}>"), bound, &items)
}

/// If an entry has many aliases, plans a search that maps a word to its index in `KEYS`.
fn plan_by_key(model: &Model<'_>) -> Option<Plan> {
    let is_crowded = |entry: &Entry<'_>| entry.keys.len() > MAX_COMPARED_ALIASES;
    if !model.has_aliases() || !model.entries.iter().any(is_crowded) {
        return None;
    }
    let mut keys = Vec::new();
    let mut listed = 0;
    for entry in &model.entries {
        for key in entry.keys {
            let position = if key.is_hidden { entry.first } else { listed };
            keys.push(WeightedKey { position, ..key.weighted.clone() });
            listed += usize::from(!key.is_hidden);
        }
    }
    let ignore_case = model.plan.workload.keys.options.ignore_case;
    let options = Options { ignore_case, ..Options::default() };
    obst_plan::plan(Workload::new(KeySet::new(model.key_type, options, keys).0, None)).ok()
}
