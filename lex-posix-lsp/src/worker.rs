//! The thread that waits for automata, so that navigation does not.

use crate::transport::guarded;
use std::io;
use std::sync::mpsc::{self, Sender};
use std::thread::{self, JoinHandle};

type Job = Box<dyn FnOnce() + Send>;

/// Jobs run in order, so a file's last findings are those of its last edit. One for a unit that an edit has
/// replaced ends at once.
pub struct Worker(Sender<Job>);

impl Worker {
    pub fn start() -> io::Result<Worker> {
        let (sender, jobs) = mpsc::channel::<Job>();
        deep_thread(move || {
            for job in jobs {
                _ = guarded(|| {
                    job();
                    Ok(())
                });
            }
        })?;
        Ok(Worker(sender))
    }

    pub fn add(&self, job: impl FnOnce() + Send + 'static) {
        _ = self.0.send(Box::new(job));
    }
}

pub fn deep_thread<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<JoinHandle<T>> {
    thread::Builder::new().stack_size(lex_analysis::STACK_SIZE).spawn(work)
}
