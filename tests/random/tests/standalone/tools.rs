//! Finds the compilers, and runs them in a scratch folder.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// A command for a tool, such as rustfmt, from the toolchain that built this test.
pub fn current(tool: &str) -> Command {
    let beside_cargo = Path::new(env!("CARGO")).with_file_name(tool);
    Command::new(if beside_cargo.exists() { beside_cargo } else { tool.into() })
}

pub fn old_rustc(version: &str) -> Command {
    let oldest = env::var_os("OBST_OLD_RUSTC").expect("set OBST_OLD_RUSTC; see `.ci/old-rust`");
    let path = match version {
        "1.63" => oldest.into(),
        _ => Path::new(&oldest).with_file_name(format!("rustc-{version}")),
    };
    let said = Command::new(&path).arg("--version").output().map_or(Vec::new(), |said| said.stdout);
    let is_right = said.starts_with(format!("rustc {version}.").as_bytes());
    assert!(is_right, "{} is not Rust {version}", path.display());
    Command::new(path)
}

#[derive(Clone, Copy)]
pub enum Compiler {
    Current,
    /// The version of a compiler that `.ci/old-rust` installs.
    Old(&'static str),
}

impl Compiler {
    pub fn command(self) -> Command {
        match self {
            Self::Current => current("rustc"),
            Self::Old(version) => old_rustc(version),
        }
    }
}

/// A folder for one test. It is not deleted, so that the source of a failed test can be read.
pub struct Scratch(PathBuf);

impl Scratch {
    pub fn new(name: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("standalone").join(name);
        fs::create_dir_all(&folder).unwrap();
        Self(folder)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    /// Returns whether the command succeeded, and its standard error.
    pub fn try_run(&self, mut command: Command, arguments: &str) -> (bool, String) {
        let output =
            command.current_dir(&self.0).args(arguments.split_whitespace()).output().unwrap();
        (output.status.success(), String::from_utf8_lossy(&output.stderr).into_owned())
    }

    /// Runs the command and returns its standard output. Panics on any error or warning.
    #[track_caller]
    pub fn run(&self, mut command: Command, arguments: &str) -> String {
        let output =
            command.current_dir(&self.0).args(arguments.split_whitespace()).output().unwrap();
        let [result, messages] =
            [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
        let folder = self.0.display();
        assert!(
            output.status.success() && messages.is_empty(),
            "in {folder}:\n{messages:.9000}{result:.2000}"
        );
        result.into_owned()
    }
}
