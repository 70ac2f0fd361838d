use std::convert::TryFrom;

#[derive(Debug, obst::Table)]
#[obst(as_ref, into, try_from, iter)]
pub enum Input<'a> {
    Quit,
    #[obst(skip, as_str = "wheel")]
    Scroll(i8),
    #[obst(other)]
    Name(&'a str),
}

#[derive(obst::Table)]
#[obst(key_type = u16, into)]
pub enum Record {
    #[obst(key = 15)]
    Mx,
    #[obst(other)]
    Unknown(u16),
}

#[derive(Debug, obst::Table)]
#[obst(key_type = i8, into, try_from, list_keys)]
pub enum Sign {
    Minus = -1,
    Zero,
}

fn main() {
    print!("{:?} ", Input::iter().collect::<Vec<_>>());
    print!("{} {} ", Input::Scroll(1).as_ref(), <&str>::from(Input::from("x")));
    print!("{} {} ", u16::from(Record::from(99)), i8::from(Sign::try_from(-1).unwrap()));
    print!("{}", Sign::try_from(1).unwrap_err());
}
