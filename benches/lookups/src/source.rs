//! Helps a build script to write the source code of the tables that are timed.

use std::path::PathBuf;

use crate::workload::{Stream, Workload};

/// Source code that looks `word` up in the table that [`Workload::table`] declares.
pub const LOOKUP: &str = "Keys::lookup(word).copied()";

/// The source code that a build script has collected so far. It has one module for each table to be
/// timed, and a list of those tables, `CONTENDERS`.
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

    /// Adds a table to be timed. `body` is source code that looks up the variable `word`.
    pub fn add(&mut self, workload: &Workload, stream: Option<&str>, name: &str, body: &str) {
        let key_type = workload.key_type;
        let (field, sign) = if workload.is_text() { ("texts", "&") } else { ("numbers", "") };
        let arguments = format!("{field}, |word: {sign}{key_type}| {{ {body} }}");
        self.add_module(workload, stream, name, &arguments);
    }

    /// Adds a table to be timed through `lookup_in`. `declaration` is the table's source code.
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

    /// Counts the words of the training text, `stream.train`, and writes the counts to a file.
    /// Returns the source code of an obst table that takes its weights from that file.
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
