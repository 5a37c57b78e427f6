//! Messages on standard input and output. lsp-server's own reader gives up at the first malformed one.

use lsp_server::{ErrorCode, Message, Notification, RequestId};
use serde::Serialize;
use serde_json::{Value, json};
use std::io::{self, BufRead, Read, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Why a request has no result.
pub struct Failure {
    code: ErrorCode,
    message: String,
}

pub type Answer = Result<Value, Failure>;

impl Failure {
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Failure {
        Failure { code, message: message.into() }
    }
}

impl From<serde_json::Error> for Failure {
    fn from(error: serde_json::Error) -> Failure {
        Failure::new(ErrorCode::InvalidParams, error.to_string())
    }
}

impl From<lex_analysis::Outdated> for Failure {
    fn from(_: lex_analysis::Outdated) -> Failure {
        Failure::new(ErrorCode::ContentModified, "the text has changed")
    }
}

impl From<lex_analysis::Refusal> for Failure {
    fn from(refusal: lex_analysis::Refusal) -> Failure {
        Failure::new(ErrorCode::RequestFailed, refusal.0)
    }
}

pub fn answer(result: impl Serialize) -> Answer {
    Ok(serde_json::to_value(result)?)
}

/// Runs `work`, so that a fault in it costs one answer and not the server.
pub fn guarded<T>(work: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
    let fault = || {
        Failure::new(ErrorCode::InternalError, "lex-posix-lsp has a fault: see its standard error")
    };
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| Err(fault()))
}

/// The next well-formed message. Any other is answered on the way.
pub fn receive(input: &mut impl BufRead) -> Option<Message> {
    loop {
        let (id, failure) = match serde_json::from_slice::<Value>(&next_body(input)?) {
            Err(error) => (None, Failure::new(ErrorCode::ParseError, error.to_string())),
            Ok(value) => {
                let id = value.get("id").cloned();
                match serde_json::from_value(value) {
                    // A request whose id is malformed would pass for a notification.
                    Ok(Message::Notification(_)) | Err(_) if id.is_some() => (id, invalid()),
                    Ok(message) => return Some(message),
                    Err(_) => (None, invalid()),
                }
            }
        };
        fail(&id, failure);
    }
}

fn invalid() -> Failure {
    Failure::new(ErrorCode::InvalidRequest, "this is no request, notification or response")
}

fn next_body(input: &mut impl BufRead) -> Option<Vec<u8>> {
    let mut length = None;
    loop {
        let mut line = Vec::new();
        input.read_until(b'\n', &mut line).ok().filter(|&count| count > 0)?;
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        // After a length that was too short, the rest of that body comes before the next header.
        if let Some((_, value)) = line.rsplit_once("content-length:") {
            length = value.trim().parse().ok();
        } else if let Some(length) = length.filter(|_| line.trim().is_empty()) {
            let mut body = Vec::new();
            return input.take(length).read_to_end(&mut body).ok().map(|_| body);
        }
    }
}

pub fn respond(id: RequestId, answer: Answer) {
    match answer {
        Ok(result) => send(lsp_server::Response { id, response_result: Ok(result) }.into()),
        Err(failure) => fail(&id, failure),
    }
}

pub fn notify(method: &str, params: impl Serialize) {
    send(Notification::new(method.into(), params).into());
}

/// If the editor has gone, the input ends too, and so the server.
pub fn send(message: Message) {
    _ = message.write(&mut io::stdout().lock());
}

fn fail(id: &impl Serialize, Failure { code, message }: Failure) {
    let body =
        json!({"jsonrpc": "2.0", "id": id, "error": {"code": code as i32, "message": message}})
            .to_string();
    let mut output = io::stdout().lock();
    _ = write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())
        .and_then(|()| output.flush());
}
