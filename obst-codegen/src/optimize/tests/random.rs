//! Generates random functions that use the parts of Rust's grammar most likely to mislead the
//! finder. They only have to parse, not to compile.

use fastrand::Rng;

/// The grammar: a letter for each kind of syntax, and its rules, one to a line. In a rule, `%E`
/// expands to a random rule of the letter `E`. A letter's first rule is used to end the recursion.
const GRAMMAR: [(char, &str); 6] = [
    ('S', STATEMENTS),
    ('E', EXPRESSIONS),
    ('A', ARMS),
    ('P', PATTERNS),
    ('T', TYPES),
    ('I', ITEMS),
];

const STATEMENTS: &str = "x;
    %E;
    let %P: %T = %E;
    let x = %E;
    let Some(x) = y else { %S };
    let x: %T;
    #[a] let x = match x { %A };
    match %E { %A %A }
    if %E { %S }
    m! { %S }
    { %S %S }
    %I
    %I
    #[a] pub(crate) %I";

const EXPRESSIONS: &str = r#"x
    "if"
    match %E { %A %A }
    match x { #![a] %A }
    match x { %A }.f()?
    matches!(%E, %P)
    ::core::matches!(x, %P | %P if %E,)
    other::matches!(match x {}, 1)
    m![%E]
    r#match + union * raw - auto
    x.0.1.await.f::<%T, { %E }>(%E)[%E]?
    <%T as A<B, C>>::f::<%T>
    S::<%T> { a: %E, union, ..%E }
    (%E, [%E; %E])
    (%E)
    %E as %T
    %E + %E
    %E && %E || %E
    %E << %E >> %E
    (%E) < %E
    (%E) >= %E
    %E | %E & %E
    x <<= %E
    x = %E
    x != !(%E)
    -*&&mut %E
    &raw const %E
    (x.., ..=%E, x..%E)
    for x in 0.. { %S }
    match x..y { %A }
    || %E
    async move |(%P): %T, y| %E
    for<'a> |x| -> %T { %S }
    if let %P = %E { %S } else if %E { %S } else { %S }
    'a: while %E { %S }
    for %P in %E { %S }
    'a: { %S }
    loop { %S }
    unsafe { %S }
    const { %S }
    async { %S }
    return
    return %E
    break 'a %E
    break
    continue 'a"#;

const ARMS: &str = "_ => 1,
    %P => %E,
    #[a] | %P | %P if %E => %E,
    %P => { %S } %A
    %P => match x { %A } %A
    %P => if x {} else { %S } %A
    %P if let %P = %E => unsafe { %S }.f(),
    %P if ..x == y => x..,
    %P => m! { %S },";

const PATTERNS: &str = r#"x
    "if"
    b"if"
    'a'..='z'
    -1
    0..=b' '
    1..
    ..=MAX
    1.5
    true
    _
    ref mut x
    x @ %P
    &%P
    &mut (%P)
    (%P | %P)
    (%P,)
    (..)
    [%P, ..]
    Some(%P)
    S { a: %P, .. }
    A::<%T, %T>::B
    <%T>::C
    m!(%P)"#;

const TYPES: &str = r#"u8
    &'static str
    &'static mut %T
    *const %T
    [%T; %E]
    (%T, %T)
    A<%T, B = %T>
    a::A<{ %E }>::B
    <%T as A>::B<%T>
    fn(%T) -> %T
    for<'a> unsafe extern "C" fn(&'a u8)
    Box<dyn Fn(%T) -> u8 + 'static>
    &dyn A<%T>
    impl Fn() -> %T
    m!(%T)
    !
    _"#;

const ITEMS: &str = r#"struct S;
    const C: %T = %E;
    const _: () = { %S };
    static mut S: %T = %E;
    type A<B = %T> = %T;
    use a::{b, c};
    extern crate a;
    fn f<const N: usize>(x: %T) -> %T where A<{ 1 }>: B { %S }
    const unsafe extern "C" fn f() -> m! { a } { %S }
    async fn f() { %S }
    struct S<T>(%T) where T: Fn() -> u8;
    enum E { A = %E }
    union U { a: %T }
    unsafe trait A: B<%T> { fn f() { %S } }
    impl<T> A for %T { const C: u8 = %E; }
    unsafe extern "C" { fn f(); }
    mod m { %I }
    macro_rules! m { () => { %S } }
    macro_rules! m ( () => { %S } );"#;

pub fn function(rng: &mut Rng) -> String {
    fill("fn f() { %S %S match %E { %A } }", 4, rng)
}

fn fill(rule: &str, depth: u32, rng: &mut Rng) -> String {
    let mut parts = rule.trim().split('%');
    let mut text = parts.next().unwrap().to_owned();
    for part in parts {
        let (_, rules) = GRAMMAR.iter().find(|(letter, _)| part.starts_with(*letter)).unwrap();
        let choice = if depth == 0 { 0 } else { rng.usize(..rules.lines().count()) };
        text += &fill(rules.lines().nth(choice).unwrap(), depth.saturating_sub(1), rng);
        text += &part[1..];
    }
    text
}
