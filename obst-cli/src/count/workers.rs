//! Counting on all cores.
//!
//! A worker takes an input, reads one chunk, hands the input back and then counts the chunk. So
//! many small files and one huge pipe both keep every worker busy.

use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;

use super::inputs::Input;
use super::options::Options;
use super::progress::Progress;
use super::stream::Stream;
use super::tally::Tally;
use super::words::Splitter;
use crate::failure::Failure;

/// An input, and its stream once it is open.
type Job = (Input, Option<Stream>);

struct Queue {
    /// Taken from the end, where open streams go back, so few files are open at a time.
    jobs: Vec<Job>,
    /// How many jobs are being read, and may come back.
    lent: usize,
    failure: Option<Failure>,
}

struct Shared<'a> {
    options: &'a Options,
    queue: Mutex<Queue>,
    changed: Condvar,
    progress: Progress,
    text_files: AtomicUsize,
}

/// The counts, and how many of the inputs were text.
pub fn count(inputs: Vec<Input>, options: &Options) -> Result<(Tally, usize), Failure> {
    let splitter = Splitter::from_options(options)?;
    let cores = || thread::available_parallelism().map_or(1, NonZero::get);
    let threads = options.threads.map_or_else(cores, |threads| threads.get().into());
    let progress = Progress::new(inputs.len(), options.quiet);
    let jobs = inputs.into_iter().rev().map(|input| (input, None)).collect();
    let queue = Mutex::new(Queue { jobs, lent: 0, failure: None });
    let shared = Shared { options, queue, changed: Condvar::new(), progress, text_files: 0.into() };
    let tally = thread::scope(|scope| {
        // A clone gives each worker its own regex cache.
        let work = || shared.work(&splitter.clone());
        // If the system refuses a thread, the others do its share.
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, work).ok();
        let others: Vec<_> = (1..threads).filter_map(spawn).collect();
        others.into_iter().fold(work(), |tally, other| {
            tally.merge(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        })
    });
    let failure = shared.lock().failure.take();
    failure.map_or(Ok((tally, shared.text_files.into_inner())), Err)
}

impl Shared<'_> {
    fn work(&self, splitter: &Splitter) -> Tally {
        let (mut tally, mut chunk) = (Tally::default(), Vec::new());
        while let Some(job) = self.borrow_job() {
            chunk.clear();
            let rest = self.read(job, splitter, &mut chunk);
            self.return_job(rest);
            splitter.count(&chunk, &mut tally);
        }
        tally
    }

    /// Reads one chunk, and returns the job if there is more to it.
    fn read(
        &self,
        job: Job,
        splitter: &Splitter,
        chunk: &mut Vec<u8>,
    ) -> Result<Option<Job>, Failure> {
        let (input, mut stream) = job;
        let unreadable = |error| Failure::cannot("read", &input.path, error);
        if stream.is_none() {
            stream = Stream::open(&input, &self.options.skip).map_err(unreadable)?;
            self.text_files.fetch_add(stream.is_some().into(), Ordering::Relaxed);
        }
        let read = stream.as_mut().map_or(Ok(0), |stream| stream.next(splitter, chunk));
        let is_done = stream.as_ref().is_none_or(|stream| stream.is_done);
        self.progress.advance(read.map_err(unreadable)?, is_done);
        if let Some(stream) = stream.as_ref().filter(|_| is_done) {
            stream.check_end(&input);
        }
        Ok((!is_done).then_some((input, stream)))
    }

    fn borrow_job(&self) -> Option<Job> {
        let must_wait = |queue: &mut Queue| queue.jobs.is_empty() && queue.lent > 0;
        let queue = self.changed.wait_while(self.lock(), must_wait);
        let mut queue = queue.unwrap_or_else(PoisonError::into_inner);
        let job = if queue.failure.is_some() { None } else { queue.jobs.pop() }?;
        queue.lent += 1;
        Some(job)
    }

    fn return_job(&self, rest: Result<Option<Job>, Failure>) {
        let mut queue = self.lock();
        queue.lent -= 1;
        match rest {
            Ok(job) => queue.jobs.extend(job),
            Err(failure) => drop(queue.failure.get_or_insert(failure)),
        }
        self.changed.notify_all();
    }

    fn lock(&self) -> MutexGuard<'_, Queue> {
        self.queue.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
