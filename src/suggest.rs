//! The trait that gives every table of strings its `hints()`.

use crate::{Hints, Table};

/// Gives [`hints`](Self::hints) to every table and derived enum of strings.
///
/// ```
/// use obst::{Confidence, Suggest};
///
/// obst::table! {
///     #[obst(ignore_case)]
///     struct Sql: str { "SELECT", "FROM", "FOR", "LEFT", "JOIN" }
/// }
///
/// let expected = ["FROM", "LEFT"];
/// let hints = Sql::hints().among(|key| expected.contains(&key)).or_names(["total"]);
///
/// let hint = hints.best("form").unwrap();
/// assert_eq!((hint.word(), hint.to_string()), ("FROM", "from".to_owned()));
/// assert_eq!(hint.confidence(), Confidence::High);
///
/// assert_eq!(hints.best("LEFTJOIN").unwrap().to_string(), "LEFT JOIN");
/// assert!(hints.best("totla").unwrap().is_name());
/// ```
///
/// Every `Table` gets this trait from a blanket implementation, so the macros emit no code for it.
pub trait Suggest: Table {
    /// Starts a "did you mean" query, which finds the keys that are closest to a mistyped word. For
    /// a table of chars or integers, the query never suggests a key.
    #[inline]
    fn hints() -> Hints<'static> {
        obst_lcs::__table::hints(Self::__DESCRIPTION.lexicon)
    }
}

impl<T: Table + ?Sized> Suggest for T {}
