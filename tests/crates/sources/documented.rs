obst::table! {
    /// Own words.
    #[obst(layout = textbook)]
    pub struct Marks: str => u8 { "```": 9 => 0, "<b>": 2 => 1, "[a]\n```" => 2, "~~~*/" => 3 }
}

/// Own words.
#[derive(obst::Table)]
#[obst(layout = textbook)]
pub enum Mark {
    #[obst(key = "```", weight = 9)]
    Fence,
    #[obst(key = "<b>", weight = 2, alias = "[a]\n```", alias = "~~~*/")]
    Other,
}
