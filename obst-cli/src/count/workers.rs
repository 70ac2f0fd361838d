//! Counts words on all cores.
//!
//! A worker locks an input only while it reads a chunk from it. Each worker first takes inputs that
//! no other has started. When none are left, it helps with the unfinished ones. That keeps all
//! cores busy both on many small files and on one huge pipe.

use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock, PoisonError};
use std::{io, iter, thread};

use super::inputs::Input;
use super::options::Options;
use super::progress::Progress;
use super::stream::Stream;
use super::tally::Tally;
use super::words::Splitter;
use crate::failure::Failure;
use crate::key_file::name;

enum State {
    Unopened,
    Open(Box<Stream>),
    Finished { was_text: bool },
}

/// Returns the word counts, and the number of inputs that were text.
pub fn count(inputs: &[Input], options: &Options) -> Result<(Tally, usize), Failure> {
    let splitter = Splitter::from_options(options)?;
    let jobs: Vec<_> = inputs.iter().map(|input| (input, Mutex::new(State::Unopened))).collect();
    let next = AtomicUsize::new(0);
    let failure = OnceLock::new();
    let progress = Progress::new(inputs.len(), options.quiet);
    let work = || {
        // A clone gives each worker its own regex cache.
        let splitter = splitter.clone();
        let mut tally = Tally::default();
        let mut chunk = Vec::new();
        for (input, state) in iter::from_fn(|| jobs.get(next.fetch_add(1, Relaxed))).chain(&jobs) {
            while failure.get().is_none() {
                match read(input, state, options, &splitter, &progress, &mut chunk) {
                    Ok(true) => splitter.count(&chunk, &mut tally),
                    Ok(false) => break,
                    Err(error) => {
                        drop(failure.set(Failure::cannot("read", name(&input.path), error)))
                    }
                }
            }
        }
        tally
    };
    let cores = || thread::available_parallelism().map_or(1, NonZero::get);
    let threads = options.threads.map_or_else(cores, |threads| threads.get().into());
    let tally = thread::scope(|scope| {
        // If a thread cannot be started, the other threads do its work.
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, work).ok();
        let others: Vec<_> = (1..threads).filter_map(spawn).collect();
        others.into_iter().fold(work(), |tally, other| {
            tally.merge(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        })
    });
    let states = jobs.into_iter().filter_map(|(_, state)| state.into_inner().ok());
    let texts = states.filter(|state| matches!(state, State::Finished { was_text: true })).count();
    failure.into_inner().map_or(Ok((tally, texts)), Err)
}

/// Reads the input's next chunk, if there is one.
fn read(
    input: &Input,
    state: &Mutex<State>,
    options: &Options,
    splitter: &Splitter,
    progress: &Progress,
    chunk: &mut Vec<u8>,
) -> io::Result<bool> {
    let state = &mut *state.lock().unwrap_or_else(PoisonError::into_inner);
    if let State::Unopened = state {
        *state = State::Finished { was_text: false };
        match Stream::open(input, &options.skip)? {
            Some(stream) => *state = State::Open(Box::new(stream)),
            None => progress.advance(0, true),
        }
    }
    let State::Open(stream) = state else { return Ok(false) };
    let bytes = stream.next(splitter, chunk)?;
    progress.advance(bytes, stream.is_done);
    if stream.is_done {
        stream.check_end(input);
        *state = State::Finished { was_text: true };
    }
    Ok(true)
}
