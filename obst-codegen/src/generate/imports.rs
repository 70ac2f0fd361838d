//! Removes a file's imports from obst, and records the names that they give to obst's macros.

use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::{Ident, UseTree};

use super::splice::Splices;
use crate::report::Report;

/// The imports from obst that generated source does not need, and that can be removed.
const NEEDLESS: [&str; 5] = ["table", "Table", "Lookup", "Class", "*"];

struct UseLeaf {
    /// The segments of the path. The last segment of a glob is `*`.
    path: Vec<String>,
    name: String,
    span: proc_macro2::Span,
}

fn leaves(tree: &UseTree) -> Vec<UseLeaf> {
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

/// The names that a file imports. Scopes are ignored, so a name has one meaning in the whole file.
#[derive(Default)]
pub struct Imports {
    ours: Vec<UseLeaf>,
    /// The names of the user's own macros and of imports from elsewhere, such as diesel's `table`.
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
            let mut named = self.ours.iter().filter(|leaf| *name == leaf.name);
            named.any(|leaf| leaf.path.last().is_some_and(|last| last == item))
        };
        let is_shadowed = self.other_names.iter().any(|other| other == item);
        match segments[..] {
            [.., krate, name] => name == item && (krate == "obst" || is_imported(krate, "obst")),
            [name] => is_imported(name, item) || (name == item && !is_shadowed),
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
                let message = "the `use` of obst is removed; give this one a line of its own";
                self.report.error(other.span, message);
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

/// Returns the error message for a feature that generated source does not have.
pub fn needs_crate(what: &str) -> String {
    format!(
        "{what} needs the crate obst, which generated source does without; remove it, or depend on obst and compile this file as it is"
    )
}
