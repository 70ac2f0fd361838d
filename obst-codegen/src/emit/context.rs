//! The names, types and expressions that a table's items have in common, spelled as text.

use obst_plan::KeyType;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, quote};

use super::{Backend, Dialect};
use crate::check::checked::Values;
use crate::literals::primitive;
use crate::model::Model;
use crate::syntax::attributes::Visibility;
use crate::syntax::items::Item;
use crate::tokens::{identifier, regroup};

/// The names that emitted code uses for `Option`, `usize` and other common types from `core`.
#[derive(Clone, Copy)]
pub struct Core {
    pub option: &'static str,
    pub result: &'static str,
    pub bool: &'static str,
    pub str: &'static str,
    pub u8: &'static str,
    pub usize: &'static str,
}

impl Core {
    /// Short names, for code that imports these types. rustc compiles them faster than full paths.
    const IMPORTED: Self = Self {
        option: "Option",
        result: "Result",
        bool: "bool",
        str: "str",
        u8: "u8",
        usize: "usize",
    };
    pub const FULL_PATHS: Self = Self {
        option: "::core::option::Option",
        result: "::core::result::Result",
        bool: "::core::primitive::bool",
        str: "::core::primitive::str",
        u8: "::core::primitive::u8",
        usize: "::core::primitive::usize",
    };
}

/// A table's names and types, as source text for one back end.
pub struct Context<'a> {
    pub model: &'a Model<'a>,
    pub backend: &'a dyn Backend,
    pub dialect: &'a Dialect,
    /// Whether the back end must import the types of [`Core`].
    pub imports_core: bool,
    pub core: Core,
    /// The name of the table's type, and that name with its generic arguments.
    pub name: String,
    pub self_type: String,
    /// The visibility of the inherent items, such as `"pub "`, or `""` if they are private.
    pub visibility: String,
    /// The type of a key, without a reference.
    pub key: String,
    /// The type of an element of `KEYS`.
    pub listed: String,
    /// The type that a successful lookup returns.
    pub found: String,
    /// Each variant that has a key, in a form that is both an expression and a pattern.
    pub variants: Vec<String>,
}

impl<'a> Context<'a> {
    pub fn new(model: &'a Model<'a>, backend: &'a dyn Backend) -> Self {
        let table = model.table;
        let name = identifier(&table.name);
        // An import of `Option` or another `core` type could shadow a user's type of the same name.
        // So use full paths instead if the generated items might mention any such type.
        let may_clash =
            ["Option", "Result"].contains(&&*name) || !name.starts_with(char::is_uppercase);
        let imports_core = !may_clash
            && table.generics.is_empty()
            && table.settings.error.is_none()
            && model.catch_all().is_none();
        let core = if imports_core { Core::IMPORTED } else { Core::FULL_PATHS };
        let arguments = table.generics.arguments.clone().map(|tokens| backend.splice(tokens));
        let self_type = name.clone() + &arguments.unwrap_or_default();
        let key = match model.key_type {
            KeyType::Str => core.str.into(),
            key_type => primitive(key_type),
        };
        let listed = match model.key_type {
            KeyType::Str | KeyType::Bytes => format!("&'static {key}"),
            _ if model.lists_ranges => format!("::core::ops::RangeInclusive<{key}>"),
            _ => key.clone(),
        };
        let mut variants = Vec::new();
        let found = match &table.values {
            Values::Keys if model.key_type.is_text() => listed.clone(),
            Values::Keys => format!("&'static {listed}"),
            Values::Constants { .. } => "&'static __ObstValue".into(),
            Values::Variants { keyed, .. } => {
                for variant in keyed {
                    let fields = if variant.is_unit { "" } else { " {}" };
                    variants.push([&name, "::", &identifier(&variant.name), fields].concat());
                }
                self_type.clone()
            }
        };
        let visibility = match &table.visibility {
            Visibility::Private => String::new(),
            Visibility::Public => "pub ".into(),
            Visibility::Restricted(scope) => match scope.to_string() {
                word if ["crate", "self", "super"].contains(&&*word) => format!("pub({word}) "),
                _ => format!("pub({}) ", backend.splice(scope.clone())),
            },
        };
        let dialect = backend.dialect();
        Self {
            model,
            backend,
            dialect,
            imports_core,
            core,
            name,
            self_type,
            visibility,
            key,
            listed,
            found,
            variants,
        }
    }

    pub fn item(&self, item: Item) -> Option<&'a str> {
        self.model.table.items.name(item)
    }

    /// The name of the method `as_str`. The method exists whenever an option needs to call it.
    pub fn as_str(&self) -> &'a str {
        self.item(Item::AsStr).unwrap_or("as_str")
    }

    /// Returns text that stands for the user's `tokens` in emitted code. `Self` is replaced by the
    /// type's name, because the tokens may be used outside the type's own `impl`s.
    pub fn splice(&self, tokens: impl ToTokens) -> String {
        let table = self.model.table;
        let tokens = tokens.into_token_stream();
        self.backend.splice(replace_self(tokens, &table.name, &table.generics.arguments))
    }

    /// Returns the type's generic parameters with `lifetime` added, and its `where` clause with
    /// `bounds` added. Either argument and either result may be empty.
    pub fn generics(&self, lifetime: &str, bounds: &str) -> (String, String) {
        let generics = &self.model.table.generics;
        let own_parameters = generics.arguments.as_ref().map(|_| self.splice(&generics.parameters));
        let own_bounds = generics.predicates.as_ref().map(|predicates| self.splice(predicates));
        let join = |start: &str, extra: &str, own: Option<String>, end: &str| match own {
            None if extra.is_empty() => String::new(),
            None => format!("{start}{extra}{end}"),
            Some(own) if extra.is_empty() => format!("{start}{own}{end}"),
            Some(own) => format!("{start}{extra}, {own}{end}"),
        };
        (join("<", lifetime, own_parameters, ">"), join(" where ", bounds, own_bounds, ""))
    }

    /// Writes an `impl` of `the_trait` for the table's type. `""` gives an inherent `impl`.
    pub fn implement(&self, the_trait: &str, bounds: &str, items: &str) -> String {
        let (parameters, clause) = self.generics("", bounds);
        let self_type = &self.self_type;
        match the_trait {
            "" => format!("impl{parameters} {self_type}{clause} {{\n{items}\n}}\n"),
            _ => format!(
                "#[automatically_derived]\nimpl{parameters} {the_trait} for {self_type}{clause} {{\n{items}\n}}\n"
            ),
        }
    }

    /// An expression that converts the key in `variable` to the type that `search` takes.
    pub fn searched(&self, variable: &str) -> String {
        match self.model.key_type {
            KeyType::Str => format!("{variable}.as_bytes()"),
            KeyType::Bytes => variable.into(),
            _ => format!("{variable} as _"),
        }
    }

    /// An expression for the result of a lookup. `key` has the type that `search` takes.
    pub fn lookup(&self, key: &str) -> String {
        match self.model.value_indices {
            Some(_) => self.value_at(&format!("locate({key}, true)")),
            None => self.value_at(&format!("search({key})")),
        }
    }

    /// An expression for a lookup's result. `position` is an expression of type `Option<usize>`
    /// that gives the value's index, or `None` for a miss.
    pub fn value_at(&self, position: &str) -> String {
        let Dialect { runtime, values, .. } = self.dialect;
        match self.model.table.values {
            Values::Constants { .. } => format!("{runtime}::value_at({values}, {position})"),
            _ => format!("found({position})"),
        }
    }

    /// An expression for the value at `position`, which must be in range.
    pub fn value(&self) -> String {
        match self.model.table.values {
            Values::Keys if self.model.key_type.is_text() => self.first_key().into(),
            Values::Keys => format!("&{}", self.first_key()),
            Values::Constants { .. } if self.model.value_indices.is_some() => {
                "&__OBST_VALUES[value_index(position)]".into()
            }
            Values::Constants { .. } => "&__OBST_VALUES[position]".into(),
            // Rust 1.85 warns about the code after a call that returns an enum with no variants.
            Values::Variants { .. } if self.variants.is_empty() => {
                let option = self.core.option;
                format!(
                    "match {option}::None {{ {option}::Some(key) => key, {option}::None => ::core::unreachable!() }}"
                )
            }
            Values::Variants { .. } => "variant(position)".into(),
        }
    }

    /// An expression for the first key of the entry at `position`.
    pub fn first_key(&self) -> &'static str {
        if self.model.has_aliases() { self.dialect.first_key } else { "__OBST_KEYS[position]" }
    }
}

fn replace_self(tokens: TokenStream, name: &Ident, arguments: &Option<TokenStream>) -> TokenStream {
    let mut replaced = TokenStream::new();
    for token in tokens {
        match token {
            TokenTree::Ident(ident) if ident == "Self" => replaced.extend(quote!(#name #arguments)),
            TokenTree::Group(group) => {
                replaced.append(regroup(&group, replace_self(group.stream(), name, arguments)))
            }
            other => replaced.append(other),
        }
    }
    replaced
}
