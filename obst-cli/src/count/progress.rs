//! A progress line on the terminal, for counts that take a while.

use std::io::{self, IsTerminal, Write};
use std::sync::Mutex;
use std::time::{Duration, Instant};

const INTERVAL: Duration = Duration::from_millis(200);

/// The progress line. It is erased when this value is dropped.
pub struct Progress(Option<Mutex<Status>>);

struct Status {
    files: usize,
    files_done: usize,
    bytes: u64,
    drawn_at: Instant,
    width: usize,
}

impl Progress {
    pub fn new(files: usize, quiet: bool) -> Self {
        let line = Status { files, files_done: 0, bytes: 0, drawn_at: Instant::now(), width: 0 };
        Self((!quiet && io::stderr().is_terminal()).then(|| Mutex::new(line)))
    }

    pub fn advance(&self, bytes: usize, ends_file: bool) {
        let Some(Ok(mut line)) = self.0.as_ref().map(Mutex::lock) else { return };
        line.bytes += bytes as u64;
        line.files_done += usize::from(ends_file);
        if line.drawn_at.elapsed() >= INTERVAL {
            let megabytes = line.bytes / 1_000_000;
            let text =
                format!("counting: {megabytes} MB, {} of {} files", line.files_done, line.files);
            line.draw(&text);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(Ok(line)) = self.0.as_mut().map(Mutex::get_mut)
            && line.width > 0
        {
            line.draw("");
        }
    }
}

impl Status {
    /// Overwrites the line using only a carriage return, which every terminal supports.
    fn draw(&mut self, text: &str) {
        let _ = write!(io::stderr(), "{text:0$}\r", self.width);
        self.drawn_at = Instant::now();
        self.width = text.len();
    }
}
