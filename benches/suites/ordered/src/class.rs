const LANGUAGES: [&str; 4] = ["en", "ja", "ko", "zh"];

/// The class of a char according to the standard library. The contenders are checked against it.
fn class(char: char) -> Option<u8> {
    let classes = [char::is_alphabetic, char::is_numeric, char::is_whitespace];
    classes.iter().position(|is_in| is_in(char)).map(|class| class as u8)
}
