pub use obst::{self as inner, table};

#[macro_export]
macro_rules! keywords {
    ($name:ident) => {
        #[derive($crate::inner::Table)]
        #[obst(crate = $crate::inner)]
        enum $name {
            If,
        }
    };
}
