//! The source of `obst-runtime`'s helpers, parsed into a tree of modules.

use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, ImplItem, Item, Meta, Token, parse_quote};

/// The `cfg` of a helper's form for compilers that lack what the usual form calls.
const OLD_RUST: &str = "obst_old_rust";

/// The root's items: the modules, with their contents inline and no `#[cfg]` left.
///
/// Every condition but [`OLD_RUST`] counts as false, which leaves out tests, what needs an allocator,
/// and what suits only some processors.
pub fn parse(is_old_rust: bool) -> Result<Vec<Item>, String> {
    let mut root: syn::File = parse_quote! { pub mod prelude; pub mod search; };
    let mut loader = ModuleLoader { is_old_rust, path: Vec::new(), fault: None };
    loader.visit_file_mut(&mut root);
    loader.fault.map_or(Ok(root.items), Err)
}

/// Those of the kinds of item that helpers are.
fn attributes_of(item: &mut Item) -> Option<&mut Vec<Attribute>> {
    Some(match item {
        Item::Const(item) => &mut item.attrs,
        Item::Enum(item) => &mut item.attrs,
        Item::Fn(item) => &mut item.attrs,
        Item::Impl(item) => &mut item.attrs,
        Item::Mod(item) => &mut item.attrs,
        Item::Static(item) => &mut item.attrs,
        Item::Struct(item) => &mut item.attrs,
        Item::Trait(item) => &mut item.attrs,
        Item::Type(item) => &mut item.attrs,
        Item::Use(item) => &mut item.attrs,
        _ => return None,
    })
}

struct ModuleLoader {
    is_old_rust: bool,
    path: Vec<String>,
    fault: Option<String>,
}

impl ModuleLoader {
    fn load(&self) -> Result<Vec<Item>, String> {
        let path = self.path.join("/");
        let names = [format!("{path}.rs"), format!("{path}/mod.rs")];
        let source = obst_runtime::sources::SOURCES
            .iter()
            .find(|(name, _)| names.iter().any(|own| own == name));
        let (name, text) = source.ok_or(format!("obst-runtime's `SOURCES` lack {path}.rs"))?;
        let file = syn::parse_str::<syn::File>(&text.replace("\r\n", "\n"));
        Ok(file.map_err(|error| format!("obst-runtime's {name} does not parse: {error}"))?.items)
    }

    /// Removes the `cfg`s, and says whether they all hold.
    fn decide(&self, attributes: &mut Vec<Attribute>) -> bool {
        let is_cfg = |attribute: &Attribute| attribute.path().is_ident("cfg");
        let holds = attributes.iter().filter(|cfg| is_cfg(cfg)).all(|cfg| self.holds(&cfg.meta));
        attributes.retain(|attribute| !is_cfg(attribute));
        holds
    }

    fn holds(&self, condition: &Meta) -> bool {
        let Meta::List(list) = condition else {
            return self.is_old_rust && condition.path().is_ident(OLD_RUST);
        };
        let parts = list.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated);
        let mut parts = parts.unwrap_or_default().into_iter().map(|part| self.holds(&part));
        if list.path.is_ident("any") {
            parts.any(|holds| holds)
        } else {
            parts.all(|holds| holds) != list.path.is_ident("not")
        }
    }
}

impl VisitMut for ModuleLoader {
    fn visit_item_mod_mut(&mut self, module: &mut syn::ItemMod) {
        self.path.push(module.ident.to_string());
        let mut items = match module.content.take() {
            Some((_, items)) => items,
            None => self.load().map_err(|fault| self.fault = Some(fault)).unwrap_or_default(),
        };
        items.retain_mut(|item| {
            attributes_of(item).is_none_or(|attributes| self.decide(attributes))
        });
        (module.content, module.semi) = (Some((Default::default(), items)), None);
        visit_mut::visit_item_mod_mut(self, module);
        self.path.pop();
    }

    fn visit_item_impl_mut(&mut self, block: &mut syn::ItemImpl) {
        block.items.retain_mut(|item| match item {
            ImplItem::Fn(function) => self.decide(&mut function.attrs),
            ImplItem::Const(constant) => self.decide(&mut constant.attrs),
            _ => true,
        });
        visit_mut::visit_item_impl_mut(self, block);
    }

    /// rustdoc would run a doc comment's examples in the user's crate, and miss what it links to.
    fn visit_attribute_mut(&mut self, attribute: &mut Attribute) {
        if let Meta::NameValue(doc) = &mut attribute.meta {
            if doc.path.is_ident("doc") {
                doc.path = parse_quote!(comment);
            }
        }
    }

    fn visit_use_path_mut(&mut self, path: &mut syn::UsePath) {
        if path.ident == "crate" {
            let (outward, rest) = (self.path.iter().map(|_| quote::quote!(super::)), &path.tree);
            if let syn::UseTree::Path(relative) = parse_quote!(#(#outward)* #rest) {
                *path = relative;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_module_has_its_source() {
        assert_eq!(super::parse(true).err(), None);
    }
}
