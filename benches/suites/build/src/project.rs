//! A scratch crate, and the processor time that its builds take.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use object::{Object, ObjectSection, SectionKind};

use crate::programs::{Program, Tool};

pub fn benches() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .nth(2)
        .expect("a suite lies in benches/suites")
}

pub struct Project {
    folder: PathBuf,
    /// `dev` or `release`.
    profile: &'static str,
    program: Program,
}

impl Project {
    /// Builds the crate with its dependencies. Projects that use the same tool share a folder.
    pub fn new(tool: Tool, program: Program, profile: &'static str) -> Self {
        Self::beside("", tool, program, profile)
    }

    /// Like `new`, but the crate also has the dependency `other`, given as a line of its manifest.
    pub fn beside(other: &str, tool: Tool, program: Program, profile: &'static str) -> Self {
        let suffix = if other.is_empty() { "" } else { "-beside" };
        let folder = benches().join(format!("target/scratch/{}{suffix}", tool.name()));
        let manifest = format!(
            "[package]\nname = \"one\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{}\n{other}\n",
            tool.dependency()
        );
        fs::create_dir_all(folder.join("src")).expect("the scratch folder is writable");
        fs::write(folder.join("Cargo.toml"), manifest).expect("the scratch folder is writable");
        let project = Self { folder, profile, program };
        project.build();
        project
    }

    /// Runs `cargo check` on the crate, and returns the processor time in seconds. The dependencies
    /// are already built.
    pub fn check(&self) -> f64 {
        self.cargo("check")
    }

    /// Runs `cargo build` on the crate, and returns the processor time in seconds. Also runs the
    /// program on one word, and checks its output.
    pub fn build(&self) -> f64 {
        let seconds = self.cargo("build");
        let output =
            Command::new(self.path()).arg(&self.program.word).output().expect("the program runs");
        let answer = String::from_utf8_lossy(&output.stdout);
        assert_eq!(answer, self.program.answer, "{}", self.folder.display());
        seconds
    }

    /// Builds the crate and all its dependencies from scratch.
    pub fn build_cold(&self) -> f64 {
        fs::remove_dir_all(self.folder.join("target")).expect("the crate was built before");
        self.build()
    }

    /// How many of this crate's dependencies come from a registry.
    pub fn outside_crates(&self) -> usize {
        let lock =
            fs::read_to_string(self.folder.join("Cargo.lock")).expect("cargo wrote a lock file");
        lock.lines().filter(|line| line.starts_with("source")).count()
    }

    /// The size in bytes of the program's code, and of the data that is loaded with it.
    pub fn sizes(&self) -> [i64; 2] {
        let bytes = fs::read(self.path()).expect("the program was built");
        let file = object::File::parse(&*bytes).expect("the program is an object file");
        let total = |code: bool| {
            // The linker pads the data up to a page boundary. If the padding were counted, a small
            // table might seem to take no space at all.
            let is_padding = |name| name == Ok(".relro_padding");
            let sections = file
                .sections()
                .filter(|section| section.address() != 0 && !is_padding(section.name()));
            let wanted = sections.filter(|section| (section.kind() == SectionKind::Text) == code);
            wanted.map(|section| section.size() as i64).sum()
        };
        [total(true), total(false)]
    }

    fn path(&self) -> PathBuf {
        let profile = if self.profile == "dev" { "debug" } else { self.profile };
        self.folder.join("target").join(profile).join("one")
    }

    fn cargo(&self, command: &str) -> f64 {
        fs::write(self.folder.join("src/main.rs"), &self.program.source)
            .expect("the scratch folder is writable");
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args([command, "--quiet", "--profile", self.profile]).current_dir(&self.folder);
        let before = seconds_of_children();
        let status = cargo.env("CARGO_INCREMENTAL", "0").env_remove("CARGO_TARGET_DIR").status();
        assert!(
            status.is_ok_and(|status| status.success()),
            "cargo failed in {}",
            self.folder.display()
        );
        seconds_of_children() - before
    }
}

/// The processor time, user and system, of all processes that this one has waited for. Linux counts
/// it in hundredths of a second.
fn seconds_of_children() -> f64 {
    let stat = fs::read_to_string("/proc/self/stat").expect("this suite needs Linux");
    let fields = stat.rsplit(')').next().unwrap_or_default().split_whitespace();
    fields
        .skip(13)
        .take(2)
        .map(|ticks| ticks.parse::<f64>().expect("a count of ticks") / 100.0)
        .sum()
}
