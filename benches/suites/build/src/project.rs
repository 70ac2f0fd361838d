//! A scratch crate with one table.

use std::path::{Path, PathBuf};
use std::process::Command;

use object::{Object, ObjectSection, SectionKind};

/// A way to declare a table.
#[derive(Clone, Copy, PartialEq)]
pub enum Tool {
    /// The same program with no table.
    Nothing,
    Match,
    Hashify,
    Phf,
    Strum,
    Obst,
}

impl Tool {
    pub fn name(self) -> &'static str {
        match self {
            Self::Nothing => "nothing",
            Self::Match => "match",
            Self::Hashify => "hashify",
            Self::Phf => "phf",
            Self::Strum => "strum",
            Self::Obst => "obst",
        }
    }

    fn dependency(self) -> String {
        match self {
            Self::Nothing | Self::Match => String::new(),
            Self::Hashify => "hashify = \"0.3.2\"".into(),
            Self::Phf => "phf = { version = \"0.14\", features = [\"macros\"] }".into(),
            Self::Strum => "strum = { version = \"0.28\", features = [\"derive\"] }".into(),
            Self::Obst => format!("obst = {{ path = {:?} }}", benches().join("..")),
        }
    }

    /// The body of a function from `word` to its index among `keys`.
    fn lookup(self, keys: &[(String, u64)]) -> String {
        let each = |entry: &dyn Fn(usize, &str, u64) -> String| -> String {
            keys.iter()
                .enumerate()
                .map(|(index, (key, weight))| entry(index, key, *weight) + ",\n")
                .collect()
        };
        let pairs = || each(&|index, key, _| format!("{key:?} => {index}"));
        match self {
            Self::Nothing => "word.is_empty().then_some(0)".into(),
            Self::Match => format!("Some(match word {{ {} _ => return None }})", pairs()),
            Self::Hashify => {
                format!("hashify::map! {{ word.as_bytes(), u32, {} }}.copied()", pairs())
            }
            Self::Phf => format!(
                "static MAP: phf::Map<&str, u32> = phf::phf_map! {{ {} }}; MAP.get(word).copied()",
                pairs()
            ),
            Self::Strum => format!(
                "#[derive(strum::EnumString)] enum Key {{ {} }} word.parse::<Key>().ok().map(|key| key as u32)",
                each(&|index, key, _| format!("#[strum(serialize = {key:?})] K{index}"))
            ),
            Self::Obst => format!(
                "obst::table! {{ struct Keys: str => u32 {{ {} }} }} Keys::lookup(word).copied()",
                each(&|index, key, weight| format!("{key:?}: {weight} => {index}"))
            ),
        }
    }
}

fn benches() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .nth(2)
        .expect("a suite lies in benches/suites")
}

pub struct Project {
    folder: PathBuf,
    profile: &'static str,
    source: String,
    /// A key, and what the program must print for it.
    probe: (String, String),
}

impl Project {
    /// `profile` is `dev` or `release`.
    pub fn new(tool: Tool, keys: &[(String, u64)], profile: &'static str) -> Self {
        let folder = benches().join("target/scratch").join(tool.name());
        let manifest = format!(
            "[package]\nname = \"one\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{}\n",
            tool.dependency()
        );
        let source = format!(
            "fn lookup(word: &str) -> Option<u32> {{ {} }}
             fn main() {{ print!(\"{{:?}}\", lookup(&std::env::args().nth(1).unwrap())); }}",
            tool.lookup(keys)
        );
        std::fs::create_dir_all(folder.join("src")).expect("the scratch folder is writable");
        std::fs::write(folder.join("Cargo.toml"), manifest)
            .expect("the scratch folder is writable");
        let middle = keys.len() / 2;
        let probe =
            (keys[middle].0.clone(), format!("{:?}", (tool != Tool::Nothing).then_some(middle)));
        let project = Self { folder, profile, source, probe };
        project.rebuild();
        project
    }

    /// Builds the crate anew, but not its dependencies, and checks an answer of the program.
    pub fn rebuild(&self) -> u64 {
        std::fs::write(self.folder.join("src/main.rs"), &self.source)
            .expect("the scratch folder is writable");
        self.cargo(&["build", "--profile", self.profile]);
        let output =
            Command::new(self.program()).arg(&self.probe.0).output().expect("the program runs");
        assert_eq!(
            String::from_utf8_lossy(&output.stdout),
            self.probe.1,
            "{}",
            self.folder.display()
        );
        output.stdout.len() as u64
    }

    /// Builds the crate and all its dependencies.
    pub fn build_cold(&self) -> u64 {
        std::fs::remove_dir_all(self.folder.join("target")).expect("the crate was built before");
        self.rebuild()
    }

    /// How many crates come from a registry.
    pub fn outside_crates(&self) -> usize {
        let lock = std::fs::read_to_string(self.folder.join("Cargo.lock"))
            .expect("cargo wrote a lock file");
        lock.lines().filter(|line| line.starts_with("source")).count()
    }

    /// The program's bytes of code, and of all else that is loaded with it.
    pub fn sizes(&self) -> [i64; 2] {
        let bytes = std::fs::read(self.program()).expect("the program was built");
        let file = object::File::parse(&*bytes).expect("the program is an object file");
        let total = |code: bool| {
            // The linker pads to a page, which would hide what the table adds.
            let is_padding = |name| name == Ok(".relro_padding");
            let sections = file
                .sections()
                .filter(|section| section.address() != 0 && !is_padding(section.name()));
            let wanted = sections.filter(|section| (section.kind() == SectionKind::Text) == code);
            wanted.map(|section| section.size() as i64).sum()
        };
        [total(true), total(false)]
    }

    fn program(&self) -> PathBuf {
        let profile = if self.profile == "dev" { "debug" } else { self.profile };
        self.folder
            .join("target")
            .join(profile)
            .join("one")
            .with_extension(std::env::consts::EXE_EXTENSION)
    }

    fn cargo(&self, arguments: &[&str]) {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).arg("--quiet").current_dir(&self.folder);
        let status = cargo.env("CARGO_INCREMENTAL", "0").env_remove("CARGO_TARGET_DIR").status();
        assert!(
            status.is_ok_and(|status| status.success()),
            "cargo failed in {}",
            self.folder.display()
        );
    }
}
