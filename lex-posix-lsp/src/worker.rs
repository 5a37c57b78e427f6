//! The thread that waits for automata, so that navigation does not.

use crate::transport::{self, Answer, Failure, guarded};
use lsp_server::{ErrorCode, RequestId};
use std::collections::HashSet;
use std::io;
use std::sync::mpsc::{self, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};

type Job = Box<dyn FnOnce() + Send>;

/// Jobs run in order, so a file's last findings are those of its last edit. One for a unit that an edit has
/// replaced ends at once.
pub struct Worker {
    jobs: Sender<Job>,
    unanswered: Arc<Unanswered>,
}

/// Whichever thread takes a request out of these answers it, so that each has one answer.
#[derive(Default)]
struct Unanswered(Mutex<HashSet<RequestId>>);

impl Unanswered {
    fn ids(&self) -> MutexGuard<'_, HashSet<RequestId>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn settle(&self, id: RequestId, answer: Answer) {
        if self.ids().remove(&id) {
            transport::respond(id, answer);
        }
    }
}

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
        Ok(Worker { jobs: sender, unanswered: Arc::default() })
    }

    pub fn add(&self, job: impl FnOnce() + Send + 'static) {
        _ = self.jobs.send(Box::new(job));
    }

    /// Answers a request in its turn, unless it is cancelled by then.
    pub fn answer(&self, id: RequestId, work: impl FnOnce() -> Answer + Send + 'static) {
        let unanswered = Arc::clone(&self.unanswered);
        unanswered.ids().insert(id.clone());
        self.add(move || {
            if unanswered.ids().contains(&id) {
                unanswered.settle(id, guarded(work));
            }
        });
    }

    /// An automaton that is being built for it is still finished, as the diagnostics need that too.
    pub fn cancel(&self, id: RequestId) {
        let cancelled = Failure::new(ErrorCode::RequestCanceled, "the editor has cancelled it");
        self.unanswered.settle(id, Err(cancelled));
    }
}

pub fn deep_thread<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<JoinHandle<T>> {
    thread::Builder::new().stack_size(lex_analysis::STACK_SIZE).spawn(work)
}
