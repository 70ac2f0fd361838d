//! Turns a table's model into readable source that depends on no crate.

use obst_plan::data::Slots;
use obst_plan::{Forest, InPlacePlan, PerfectHash, Prefilter};
use proc_macro2::TokenStream;
use quote::ToTokens;

use super::{entries, fill, print};
use crate::check::checked::Checked;
use crate::emit::context::Context;
use crate::emit::{self, Backend, Dialect, class};
use crate::model::Model;
use crate::syntax::items::Item;

/// The `#[allow]`s for generated source, which lints treat as handwritten code. The group `unused`
/// is not listed, because allowing it is an error in a crate that forbids any of its lints.
pub const ALLOWED_LINTS: &str = "\
#[allow(dead_code, unreachable_code, unreachable_patterns, unreachable_pub)]
#[allow(unused_imports, unused_parens, unused_qualifications, unused_variables)]
#[allow(trivial_casts, trivial_numeric_casts, unused_comparisons)]
#[allow(clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction)]";

/// Whether generated source can have this item. It cannot have suggestions or obst's traits. It
/// gets the methods of the trait `Class` as inherent functions.
pub fn offers(item: Item, _is_renamed: bool) -> bool {
    use Item::*;
    !matches!(item, Suggest | SuggestTop | TableTrait | LookupTrait | StaticLookup)
}

pub fn declare_struct(table: &Checked, depth: usize) -> String {
    let own = table.attributes.iter().map(|attribute| print::as_written(attribute.for_struct()));
    let docs = String::from_iter(table.plan_docs().iter().map(|line| format!("///{line}\n")));
    let visibility = print::tokens(table.visibility.to_token_stream());
    let name = &table.name;
    let declaration = format!(
        "{docs}#[allow(missing_copy_implementations, missing_debug_implementations, dead_code)]
        #[allow(unreachable_pub, clippy::pedantic, clippy::nursery, clippy::restriction)]
        {visibility} struct {name};"
    );
    print::lines(&Vec::from_iter(own), depth) + &print::indented(&declaration, depth) + "\n"
}

pub struct Source<'a> {
    model: &'a Model<'a>,
    dialect: Dialect,
}

impl<'a> Source<'a> {
    /// `runtime` is the path of the module that the runtime functions are copied into.
    pub fn new(model: &'a Model<'a>, runtime: String, is_old_rust: bool) -> Self {
        let dialect = Dialect {
            runtime,
            // In old Rust, a `const fn` cannot read a `static`.
            constness: if is_old_rust { "" } else { "const " },
            has_open_ranges: !is_old_rust,
            comment: "//",
            values: "__OBST_VALUES",
            first_key: "__OBST_ENTRIES[position][0]",
            error_trait: "::core::convert::From",
        };
        Self { model, dialect }
    }

    /// The anonymous constant that holds the table's entries and items, indented by `depth` levels.
    pub fn items(&self, depth: usize) -> String {
        let table = self.model.table;
        let runtime = &self.dialect.runtime;
        let cx = &Context::new(self.model, self);
        let imports = match cx.imports_core {
            true => "use ::core::{option::Option, primitive::*, result::Result};\n",
            false => "",
        };
        let scanner =
            self.model.needs.class.as_ref().map(|plan| class::scanner(cx, plan, "SCANNER", "has"));
        let scan = |scan: &str| {
            format!("{runtime}::Scanner::{scan}::<{runtime}::Swar>(&SCANNER, key, has)")
        };
        let shared = emit::items(cx, "", &class::scans(cx, &scan));
        // The imports could shadow names in the user's values, so the values go outside this block.
        let code = format!("const _: () = {{\n{imports}{}{shared}}};", scanner.unwrap_or_default());

        let mut head = Vec::new();
        for attribute in &table.attributes {
            if attribute.name == "cfg" {
                head.push(print::as_written(attribute.to_token_stream()));
            } else if !table.is_enum() {
                // The generated `const _` holds the user's values, so copy the table's lint levels.
                head.extend(attribute.as_lint_level().map(print::as_written));
            }
        }
        head.extend(table.deprecated.then(|| "#[allow(deprecated)]".into()));
        head.extend(ALLOWED_LINTS.lines().chain(["const _: () = {"]).map(String::from));
        print::lines(&head, depth)
            + &entries::entries(self.model, runtime, &code, depth + 1)
            + &print::indented(&code, depth + 1)
            + &print::lines(&["};".into()], depth)
    }
}

impl Backend for Source<'_> {
    fn dialect(&self) -> &Dialect {
        &self.dialect
    }

    fn splice(&self, tokens: TokenStream) -> String {
        print::tokens(tokens)
    }

    fn byte_string(&self, bytes: &[u8]) -> String {
        print::byte_string(bytes)
    }

    /// Writes only the non-zero masks, because most masks are zero.
    fn prefilter_masks(&self, prefilter: &Prefilter) -> String {
        let used = prefilter.masks.iter().enumerate().filter(|(_, mask)| **mask != 0);
        let (rows, masks): (Vec<_>, Vec<_>) =
            used.map(|(row, mask)| (row.to_string(), format!("{mask:#x}"))).unzip();
        format!("prefilter_masks(\n&[{}],\n&[{}],\n)", emit::list(&rows), emit::list(&masks))
    }

    fn hash_tables(
        &self,
        forest: &Forest,
        tables: &[PerfectHash],
        slots: &[Slots],
    ) -> Option<String> {
        fill::hash_tables(self.model, forest, tables, slots)
    }

    fn in_place_data(&self, plan: &InPlacePlan, size: usize) -> Option<String> {
        fill::in_place_data(self.model, plan, size)
    }
}
