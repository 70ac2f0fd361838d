renamed::table! { struct A: str { "If", #[cfg(any())] "x" } }
facade::table! { struct B: str { "If", #[cfg(any())] "x" } }
facade::keywords!(C);

#[derive(renamed::Table)]
#[obst(crate = renamed, from_str)]
enum D {
    If,
}

#[derive(facade::inner::Table)]
#[obst(crate = "facade::inner")]
enum E {
    If,
}

use renamed as local;

#[derive(local::Table)]
#[obst(crate = self::local)]
enum F {
    If,
}

#[renamed::optimize(crate = ::renamed)]
fn g(word: &str) -> bool {
    match word {
        "If" => true,
        _ => false,
    }
}

#[facade::inner::optimize(crate = facade::inner)]
fn h(word: &str) -> bool {
    match word.len() {
        2 => true,
        _ => false,
    }
}

fn main() {
    let searches = [A::contains, B::contains, C::contains, D::contains, E::contains, F::contains, g, h];
    println!("{:?}", searches.map(|search| search("If")));
}
