//! Reads one input as a series of chunks. Each chunk ends between two words, so the chunks can be
//! counted independently.

use std::fs::File;
use std::io::{self, Cursor, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;
use obst_files::VERSION_MARK;

use super::inputs::Input;
use super::strip::Stripper;
use super::syntax::Part;
use super::words::Splitter;
use crate::key_file::name;
use crate::output;

/// How many bytes are read at a time. A chunk this small stays in the cache until it is counted.
const CHUNK: usize = 256 << 10;
/// As in git, a file is binary if it has a NUL within this many bytes of its start.
const SNIFFED: usize = 8000;
/// The most text that is buffered while waiting for the end of a word or line.
const LONGEST_RUN: usize = 64 << 20;

pub struct Stream {
    reader: Box<dyn Read + Send>,
    stripper: Option<Stripper>,
    /// The start of a word that the last chunk did not finish.
    unfinished: Vec<u8>,
    pub is_done: bool,
}

impl Stream {
    /// Returns `None` if the input should be skipped, because it is binary or a profile.
    pub fn open(input: &Input, skipped: &[Part]) -> io::Result<Option<Self>> {
        let mut reader: Box<dyn Read + Send> = if input.path.as_path() == "-" {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(&input.path)?)
        };
        let mut start = Vec::with_capacity(SNIFFED);
        let length = reader.by_ref().take(SNIFFED as u64).read_to_end(&mut start)?;
        if length < SNIFFED {
            // The input has ended. Reading again would make a terminal wait for a second
            // end-of-file.
            reader = Box::new(io::empty());
        }
        let is_utf16 = matches!(start[..], [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]);
        if !is_utf16 && memchr::memchr(0, &start).is_some() {
            if !input.is_found {
                output::warning(format_args!(
                    "left out {}: it is binary",
                    name(&input.path).display()
                ));
            }
            return Ok(None);
        }
        // Skip a profile that was found by walking a folder. It holds earlier counts, and is not
        // text to be counted.
        if input.is_found && start.starts_with(VERSION_MARK.as_bytes()) {
            return Ok(None);
        }
        if start.starts_with(b"\xEF\xBB\xBF") {
            start.drain(..3);
        }
        reader = Box::new(Cursor::new(start).chain(reader));
        if is_utf16 {
            reader = Box::new(DecodeReaderBytesBuilder::new().strip_bom(true).build(reader));
        }
        let stripper = input.syntax.map(|syntax| Stripper::new(syntax, skipped));
        Ok(Some(Self { reader, stripper, unfinished: Vec::new(), is_done: false }))
    }

    /// Warns if the input ended inside a comment or string, since the rest of the file was then
    /// probably skipped by mistake.
    pub fn check_end(&self, input: &Input) {
        let Some((part, line)) = self.stripper.as_ref().and_then(Stripper::unclosed) else {
            return;
        };
        let part = if part == Part::Comments { "comment" } else { "string" };
        output::warning(format_args!(
            "{}:{line}: the file ends inside a {part} that starts here, so `--skip` may have \
             misread it; check its language (`--syntax`), or leave the file out",
            name(&input.path).display()
        ));
    }

    /// Replaces the contents of `chunk` with the next chunk of the input. Returns how many bytes
    /// were read from the input.
    pub fn next(&mut self, splitter: &Splitter, chunk: &mut Vec<u8>) -> io::Result<usize> {
        chunk.clear();
        chunk.append(&mut self.unfinished);
        let mut read = 0;
        loop {
            let old = chunk.len();
            let sink = self.stripper.as_mut().map_or(&mut *chunk, Stripper::input);
            let length = self.reader.by_ref().take(CHUNK as u64).read_to_end(sink)?;
            read += length;
            self.is_done = length < CHUNK;
            if let Some(stripper) = &mut self.stripper {
                stripper.pass_on(self.is_done, chunk);
            }
            if self.is_done {
                return Ok(read);
            }
            if let Some(last) = chunk[old..].iter().rposition(|&byte| splitter.ends_word(byte)) {
                self.unfinished.extend(chunk.drain(old + last + 1..));
                return Ok(read);
            }
            if chunk.len() > LONGEST_RUN {
                let limit = LONGEST_RUN >> 20;
                return Err(io::Error::other(format!(
                    "a word or line is over the limit of {limit} MiB; break it up, or leave the file out"
                )));
            }
        }
    }
}
