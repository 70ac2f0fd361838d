//! Parses the options of a whole table into typed fields.

use obst_files::Columns;
use obst_plan::{KeyType, Layout, Options};
use proc_macro2::{Ident, Span, TokenStream};
use syn::parse::ParseStream;
use syn::{Error, LitBool, LitStr, Result, Token};

use super::attributes::Visibility;
use super::data_file::{self, DataFile};
use super::grammar::{Recognizer, recognize};
use super::items::{self, ItemList};
use super::literal;
use super::options::{choice, each_option, flag, given_twice, value_of};
use super::rename::{STYLES, Style};
use crate::report::{Report, unknown};
use crate::tokens::leaves;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MacroKind {
    Table,
    Derive,
    Optimize,
}

const SHARED: [&str; 8] =
    ["ignore_case", "misses", "profile", "layout", "max_depth", "robust", "code_budget", "crate"];
const FOR_TABLES: [&str; 4] = ["suggest_partial", "in_place", "only", "names"];
const FOR_ENUMS: [&str; 13] = [
    "rename_all",
    "from_str",
    "try_from",
    "display",
    "as_ref",
    "into",
    "iter",
    "serde",
    "error",
    "noun",
    "list_keys",
    "key_type",
    "visibility",
];

pub const FOR_VARIANTS: [&str; 8] =
    ["key", "alias", "hidden_alias", "weight", "skip", "as_str", "other", "suggest_for"];

/// A table's options. Most fields have the name of the option that sets them.
#[derive(Default)]
pub struct Settings {
    /// The options that the planner reads.
    pub options: Options,
    pub keys: Option<DataFile>,
    pub columns: Columns,
    pub profile: Option<DataFile>,
    pub obst: TokenStream,
    pub suggest_partial: bool,
    pub in_place: bool,
    pub only: Option<ItemList>,
    pub names: ItemList,

    // The options below are only for enums.
    pub rename_all: Option<Style>,
    pub from_str: bool,
    pub try_from: bool,
    pub display: bool,
    pub as_ref: bool,
    pub into: bool,
    pub iter: bool,
    pub serde: bool,
    /// The path of the user's serde, if it is not `::serde`.
    pub serde_path: Option<TokenStream>,
    pub error: Option<TokenStream>,
    pub noun: Option<String>,
    pub list_keys: bool,
    pub key_type: Option<KeyType>,
    /// Whether `key_type` was given but could not be parsed.
    pub has_bad_key_type: bool,
    pub visibility: Option<Visibility>,

    /// The name of each option as it was written, for the spans of diagnostics.
    given: Vec<Ident>,
}

impl Settings {
    pub fn parse(
        kind: MacroKind,
        options: Vec<TokenStream>,
        obst: TokenStream,
        report: &mut Report,
    ) -> Self {
        let mut settings = Self { obst, ..Self::default() };
        let known = match kind {
            MacroKind::Table => [&SHARED[..], &FOR_TABLES, &["keys", "columns"]].concat(),
            MacroKind::Derive => [&SHARED[..], &FOR_TABLES, &FOR_ENUMS].concat(),
            MacroKind::Optimize => SHARED.to_vec(),
        };
        each_option(options, report, &mut |name, input, report| {
            let text = name.to_string();
            if !known.contains(&text.as_str()) {
                return Err(Error::new(name.span(), misplaced(&text, &known)));
            }
            if settings.given.contains(name) {
                return Err(given_twice(name, "remove one"));
            }
            settings.given.push(name.clone());
            settings.set(name, input, report)
        });
        settings
    }

    pub fn span_of(&self, option: &str) -> Span {
        self.given.iter().find(|name| *name == option).map_or_else(Span::call_site, Ident::span)
    }

    /// Whether the enum has a conversion from keys: `FromStr`, `TryFrom` or `Deserialize`.
    pub fn parses(&self) -> bool {
        self.from_str || self.try_from || self.serde
    }

    /// Returns items that make cargo rebuild the table when its key file or its profile changes.
    pub fn trackers(&self) -> TokenStream {
        let mut trackers = TokenStream::new();
        for file in self.keys.iter().chain(&self.profile) {
            trackers.extend(file.path.is_file().then(|| file.tracker.clone()));
        }
        trackers
    }

    fn set(&mut self, name: &Ident, input: ParseStream<'_>, report: &mut Report) -> Result<()> {
        let options = &mut self.options;
        let value = |example| value_of(name, input, example);
        let style = |input| choice(input, "style", &STYLES);
        match name.to_string().as_str() {
            "ignore_case" => options.ignore_case = flag(input)?,
            "robust" => options.robust = flag(input)?,
            "misses" => options.misses = Some(literal::weight(value("1000")?, report)?),
            "max_depth" => options.max_depth = Some(literal::count(value("8")?)?),
            "code_budget" => options.code_budget = Some(literal::count(value("256")?)?),
            "layout" => options.layout = choice(value("hashed")?, "layout", &Layout::NAMED)?,
            "keys" => self.keys = Some(DataFile::parse(value("\"keys.tsv\"")?)?),
            "columns" => self.columns = data_file::columns(name, input, report)?,
            "profile" => self.profile = Some(DataFile::parse(value("\"counts.tsv\"")?)?),
            "crate" => self.obst = crate_path(value("::obst")?, "obst")?,
            "rename_all" => self.rename_all = Some(style(value("\"lowercase\"")?)?),
            "suggest_partial" => self.suggest_partial = flag(input)?,
            "in_place" => self.in_place = flag(input)?,
            "from_str" => self.from_str = flag(input)?,
            "try_from" => self.try_from = flag(input)?,
            "display" => self.display = flag(input)?,
            "as_ref" => self.as_ref = flag(input)?,
            "into" => self.into = flag(input)?,
            "iter" => self.iter = flag(input)?,
            "list_keys" => self.list_keys = flag(input)?,
            "serde" if input.is_empty() || input.peek2(LitBool) => self.serde = flag(input)?,
            "serde" => {
                self.serde_path = Some(crate_path(value("other::serde")?, "serde")?);
                self.serde = true;
            }
            "error" => self.error = Some(error_type(value("MyError")?)?),
            "noun" => self.noun = Some(literal::text(value("\"command\"")?)?),
            "key_type" => {
                self.has_bad_key_type = true;
                self.key_type = Some(key_type(&value("u8")?.parse()?)?);
                self.has_bad_key_type = false;
            }
            "visibility" => self.visibility = Some(visibility(value("pub(crate)")?)?),
            "only" => self.only = Some(items::only(name, input, report)?),
            _ => self.names = items::names(name, input, report)?,
        }
        Ok(())
    }
}

fn misplaced(option: &str, known: &[&str]) -> String {
    match option {
        "columns" => "`columns` is for the `keys` of a `table!`; remove it".into(),
        "keys" => "`keys` is for `table!`; to take weights from a file here, use `profile`".into(),
        _ if FOR_TABLES.contains(&option) => {
            format!("`{option}` is only for `table!` and `#[derive(Table)]`; remove it")
        }
        _ if FOR_ENUMS.contains(&option) => {
            format!("`{option}` is only for `#[derive(Table)]`; remove it")
        }
        _ if FOR_VARIANTS.contains(&option) => {
            format!("`{option}` is for one entry, not for all; move it there")
        }
        _ => unknown("option", option, known),
    }
}

/// Returns the error for an option that is not allowed on an entry or a variant.
pub fn not_for_entries(name: &Ident, known: &[&str]) -> Error {
    let option = name.to_string();
    let message = if [&SHARED[..], &FOR_TABLES, &FOR_ENUMS].concat().contains(&option.as_str()) {
        format!("`{name}` is for the whole table; move it above the table's name")
    } else {
        unknown("option", &option, known)
    };
    Error::new(name.span(), message)
}

fn visibility(input: ParseStream<'_>) -> Result<Visibility> {
    if !input.peek(Token![pub]) {
        return Err(input.error("expected a visibility, such as `pub(crate)` or `pub(self)`"));
    }
    Visibility::parse(input)
}

/// Returns the tokens that `read` steps over. The user may have put them in quotes.
fn maybe_quoted(
    input: ParseStream<'_>,
    read: fn(&mut Recognizer<'_>) -> Result<()>,
) -> Result<TokenStream> {
    let bare = |input: ParseStream<'_>| recognize(input, &mut |at| read(at));
    match input.parse::<Option<LitStr>>()? {
        Some(quoted) => quoted.parse_with(bare),
        None => bare(input),
    }
}

fn error_type(input: ParseStream<'_>) -> Result<TokenStream> {
    let span = input.span();
    let message = "expected a type, as in `error = MyError`; put one with a comma in quotes";
    maybe_quoted(input, |at| at.ty()).map_err(|_| Error::new(span, message))
}

fn crate_path(input: ParseStream<'_>, name: &str) -> Result<TokenStream> {
    let span = input.span();
    let path = maybe_quoted(input, |at| {
        at.take("::");
        at.segment()?;
        while at.take("::") {
            at.segment()?;
        }
        Ok(())
    });
    let message = format!("expected the path of {name}, as in `other::{name}`");
    let path = path.map_err(|_| Error::new(span, message))?;
    // A `$path` fragment cannot be followed by `::name`, so its invisible brackets are removed.
    Ok(leaves(path).into_iter().collect())
}

pub fn key_type(written: &TokenStream) -> Result<KeyType> {
    let name = written.to_string().replace(' ', "");
    KeyType::named(&name).ok_or_else(|| {
        let message = match name.trim_start_matches('&').trim_start_matches("'static") {
            "str" | "String" => "write this key type as `str`",
            "[u8]" | "Vec<u8>" => "write this key type as `[u8]`",
            other if ["Uncased", "UniCase", "Ascii<"].iter().any(|name| other.contains(name)) => {
                "write this key type as `str`, with plain strings as keys, and add the option \
                 `ignore_case`"
            }
            _ => "keys are `str`, `[u8]`, `char` or an integer type, spelled just so",
        };
        Error::new_spanned(written, message)
    })
}
