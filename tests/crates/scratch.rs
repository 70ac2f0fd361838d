//! Writes and builds temporary crates, for tests that need their own lints, edition or
//! dependencies.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::thread;
use std::time::Duration;

const OBST: &str = env!("CARGO_MANIFEST_DIR");

/// Every temporary crate uses these cargo profiles, so that all of them share one build of obst.
const PROFILES: &str = "
[profile.dev]
debug = false
panic = 'abort'
incremental = false
";

pub struct Crate {
    name: String,
    root: PathBuf,
}

impl Crate {
    /// Creates a temporary crate. The text `manifest` is appended to the `[package]` section of its
    /// `Cargo.toml`, with each `OBST` replaced by the path of obst.
    pub fn new(name: &str, edition: u32, manifest: &str) -> Self {
        let made = Self { name: name.to_owned(), root: folder().join(name) };
        let manifest = manifest.replace("OBST", &format!("{OBST:?}"));
        made.write(
            "Cargo.toml",
            &format!("[workspace]\n{PROFILES}\n[package]\nname = '{name}'\nedition = '{edition}'\n{manifest}"),
        );
        // The workspace's lock file selects versions that are already downloaded, so no network is
        // needed.
        fs::copy(Path::new(OBST).join("Cargo.lock"), made.root.join("Cargo.lock")).unwrap();
        made
    }

    /// A crate that depends on obst in the usual way.
    pub fn plain(name: &str) -> Self {
        Self::new(name, 2024, "[dependencies]\nobst.path = OBST")
    }

    pub fn write(&self, path: &str, text: &str) -> &Self {
        let path = self.root.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    /// Writes a file so that its modification time is later than the last build, which makes cargo
    /// rebuild the crate. Some file systems keep times only to the second, so this method may wait.
    pub fn edit(&self, path: &str, text: &str) -> &Self {
        let write = || {
            self.write(path, text);
            fs::metadata(self.root.join(path)).unwrap().modified().unwrap()
        };
        let after_the_build = write();
        while write() == after_the_build {
            thread::sleep(Duration::from_millis(10));
        }
        self
    }

    pub fn try_cargo(&self, arguments: &[&str]) -> Output {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(&self.root).env("CARGO_TARGET_DIR", folder().join("target"));
        cargo.env("CARGO_NET_OFFLINE", "true").env("CARGO_TERM_QUIET", "true");
        cargo.args(arguments).output().unwrap()
    }

    /// Runs cargo and returns its standard output. Panics on any error or warning.
    pub fn cargo(&self, arguments: &[&str]) -> String {
        let output = self.try_cargo(arguments);
        let messages = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() && messages.is_empty(), "{}:\n{messages}", self.name);
        String::from_utf8(output.stdout).unwrap()
    }

    pub fn program(&self) -> Vec<u8> {
        let name = format!("target/debug/{}{}", self.name, std::env::consts::EXE_SUFFIX);
        fs::read(folder().join(name)).unwrap()
    }

    pub fn library(&self) -> Vec<u8> {
        fs::read(folder().join(format!("target/debug/lib{}.rlib", self.name))).unwrap()
    }

    pub fn doc_page(&self, page: &str) -> String {
        fs::read_to_string(folder().join("target/doc").join(&self.name).join(page)).unwrap()
    }
}

fn folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("crates")
}
