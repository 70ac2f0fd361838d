//! Writes the source code of contenders, for a build script.

use std::path::PathBuf;

use crate::workload::{Stream, Workload};

/// Looks `word` up in the table that [`Workload::table`] declares.
pub const LOOKUP: &str = "Keys::lookup(word).copied()";

/// The source so far: one module for each contender, and their list `CONTENDERS`.
pub struct Source {
    /// Whether this is a debug build, in which fewer tables are timed.
    pub debug: bool,
    pub folder: PathBuf,
    modules: String,
    list: String,
}

impl Source {
    pub fn start() -> Self {
        println!("cargo::rerun-if-env-changed=OBST_BENCH_DATA");
        println!("cargo::rerun-if-env-changed=OBST_BENCH_ONLY");
        println!("cargo::rerun-if-changed={}", harness::data_path("workloads").display());
        Self {
            debug: std::env::var("PROFILE").is_ok_and(|profile| profile == "debug"),
            folder: std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR").into(),
            modules: String::new(),
            list: String::new(),
        }
    }

    /// Adds a contender. Its `body` is a block that looks up the variable `word`.
    pub fn add(&mut self, workload: &Workload, stream: Option<&str>, name: &str, body: &str) {
        let key_type = workload.key_type;
        let (field, sign) = if workload.is_text() { ("texts", "&") } else { ("numbers", "") };
        let arguments = format!("{field}, |word: {sign}{key_type}| {{ {body} }}");
        self.add_module(workload, stream, name, &arguments);
    }

    /// Adds a contender that calls `lookup_in` on the table that `declaration` declares.
    pub fn add_in_place(&mut self, workload: &Workload, name: &str, declaration: &str) {
        self.add_module(workload, None, name, &format!("in_place, {{ {declaration} }}"));
    }

    fn add_module(
        &mut self,
        workload: &Workload,
        stream: Option<&str>,
        name: &str,
        arguments: &str,
    ) {
        let workload_name = workload.name;
        let module = format!("{workload_name}_{}_{name}", stream.unwrap_or("any"));
        self.modules += &format!("lookups::contender!({module}, {arguments});\n");
        self.list += &format!(
            "lookups::Contender {{ workload: {workload_name:?}, stream: {stream:?}, name: {name:?}, \
             callers: {module}::CALLERS }},\n"
        );
    }

    /// Declares obst's table, with a profile of the stream's training text.
    pub fn profiled(
        &self,
        workload: &Workload,
        stream: &Stream,
        layout: &str,
    ) -> std::io::Result<String> {
        let (counts, name) = (workload.counts(&stream.train), workload.name);
        let rows: String =
            counts.iter().map(|(word, count)| format!("{word}\t{count}\n")).collect();
        let path = self.folder.join(format!("{name}-{}.tsv", stream.name));
        std::fs::write(&path, format!("word\tcount\n{rows}"))?;
        Ok(workload.table(&format!("layout = {layout}, profile = {path:?}"), |_| 1))
    }

    /// Writes `contenders.rs`.
    pub fn finish(self) -> std::io::Result<()> {
        let Self { folder, modules, list, .. } = self;
        let text = format!("{modules}pub const CONTENDERS: &[lookups::Contender] = &[{list}];");
        std::fs::write(folder.join("contenders.rs"), text)
    }
}
