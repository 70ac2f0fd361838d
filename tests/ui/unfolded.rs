//! Under `ignore_case`, each pattern whose letter case still counts gives a warning.
#![deny(deprecated)]

const END: &str = "end";

macro_rules! else_word {
    () => {
        "else"
    };
}

#[obst::optimize(ignore_case)]
fn partial(word: &str, first: char, flags: u8) -> String {
    const ALL: u8 = 3;
    let folded = match word {
        "if" => 1,
        END => 2,
        else_word!() => 3,
        _ => 0,
    };
    let nested = matches!(Some(word), Some("do" | "+" | END));
    let letters = matches!(first, 'a'..='f' | 'A'..='F' | 'x' | '0');
    let numbers = matches!(flags, ALL);
    if let "for" = word {
        return String::new();
    }
    let meant = match (word, flags) {
        #[allow(deprecated)]
        ("Exact", 0) => true,
        #[cfg(any())]
        ("absent", 0) => true,
        _ => false,
    };
    format!("{folded}{nested}{letters}{numbers}{meant}{}", matches!(word, "while"))
}

fn main() {
    partial("if", 'a', 0);
}
