#[derive(obst::Table)]
#[obst(serialize_all = "lowercase", ascii_case_insensitive)]
enum StrumOptions {
    #[obst(serialize = "+")]
    Add,
    #[obst(disabled)]
    Name,
}

mod library {
    #[derive(obst::Table)]
    #[obst(visibility = pub(self))]
    pub enum Keyword {
        If,
    }
}

fn main() {
    library::Keyword::lookup("If");
}
