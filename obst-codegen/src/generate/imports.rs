//! The file's imports from obst, which go, and the names that they give its macros.

use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::{Ident, UseTree};

use super::splice::Splices;
use crate::report::Report;

/// What is imported only to declare a table or to call its functions.
const NEEDLESS: [&str; 5] = ["table", "Table", "Lookup", "Class", "*"];

/// One path of a `use`.
pub struct UseLeaf {
    /// A glob ends in `*`.
    pub path: Vec<String>,
    /// What it is called where it is imported.
    pub name: String,
    pub span: proc_macro2::Span,
}

pub fn leaves(tree: &UseTree) -> Vec<UseLeaf> {
    let leaf =
        |last: String, name: String| vec![UseLeaf { path: vec![last], name, span: tree.span() }];
    match tree {
        UseTree::Name(only) => leaf(only.ident.to_string(), only.ident.to_string()),
        UseTree::Rename(pair) => leaf(pair.ident.to_string(), pair.rename.to_string()),
        UseTree::Glob(_) => leaf("*".into(), "*".into()),
        UseTree::Group(group) => group.items.iter().flat_map(leaves).collect(),
        UseTree::Path(path) => {
            let mut below = leaves(&path.tree);
            for leaf in &mut below {
                // `module::{self}` is `module`.
                leaf.path.retain(|segment| segment != "self");
                leaf.path.insert(0, path.ident.to_string());
                if leaf.name == "self" {
                    leaf.name = path.ident.to_string();
                }
            }
            below
        }
    }
}

/// Scopes are not told apart: a name means one thing in the whole file.
#[derive(Default)]
pub struct Imports {
    ours: Vec<UseLeaf>,
    /// Those of other crates' items and the user's own macros, such as diesel's `table`.
    other_names: Vec<String>,
}

impl Imports {
    pub fn read(file: &syn::File, splices: &mut Splices<'_>, report: &mut Report) -> Self {
        let mut reader = ImportReader { imports: Self::default(), splices, report };
        reader.visit_file(file);
        reader.imports
    }

    /// Whether `path` names the macro `item` of obst.
    pub fn means(&self, path: &syn::Path, item: &str) -> bool {
        let segments: Vec<&Ident> = path.segments.iter().map(|segment| &segment.ident).collect();
        let is_imported = |name: &Ident, item: &str| {
            self.ours
                .iter()
                .any(|leaf| *name == leaf.name && leaf.path.last().is_some_and(|last| last == item))
        };
        match segments[..] {
            [.., krate, name] => name == item && (krate == "obst" || is_imported(krate, "obst")),
            [name] => {
                is_imported(name, item)
                    || (name == item && !self.other_names.iter().any(|other| other == item))
            }
            [] => false,
        }
    }
}

struct ImportReader<'a, 'text> {
    imports: Imports,
    splices: &'a mut Splices<'text>,
    report: &'a mut Report,
}

impl Visit<'_> for ImportReader<'_, '_> {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        let (ours, others): (Vec<_>, Vec<_>) =
            leaves(&item.tree).into_iter().partition(|leaf| leaf.path[0] == "obst");
        if !ours.is_empty() {
            self.splices.remove(item.span().byte_range());
            if let Some(other) = others.first() {
                self.report.error(
                    other.span,
                    "the `use` of obst is removed; give this one a line of its own",
                );
            }
        }
        for leaf in &ours {
            if leaf.path.get(1).is_some_and(|item| !NEEDLESS.contains(&item.as_str())) {
                let path = leaf.path.join("::");
                self.report.error(leaf.span, needs_crate(&format!("`{path}`")));
            }
        }
        self.imports.ours.extend(ours);
        self.imports.other_names.extend(others.into_iter().map(|leaf| leaf.name));
    }

    fn visit_item_extern_crate(&mut self, item: &syn::ItemExternCrate) {
        if item.ident == "obst" {
            self.splices.remove(item.span().byte_range());
        }
    }

    fn visit_item_macro(&mut self, item: &syn::ItemMacro) {
        self.imports.other_names.extend(item.ident.as_ref().map(Ident::to_string));
    }
}

/// The message for something that generated source cannot do.
pub fn needs_crate(what: &str) -> String {
    format!(
        "{what} needs the crate obst, which generated source does without; remove it, or depend on obst and compile this file as it is"
    )
}
