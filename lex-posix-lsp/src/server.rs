//! The loop over the editor's messages.

use crate::capabilities::Abilities;
use crate::places::Places;
use crate::subject::Subject;
use crate::transport::{self, Answer, Failure, answer, guarded};
use crate::worker::Worker;
use crate::{capabilities, findings, navigation, overview, try_input, uri};
use gen_lsp_types::{
    DidChangeTextDocumentParams, DidChangeWatchedFilesParams, DidOpenTextDocumentParams,
    TextDocumentContentChangeEvent as ContentChange, TextDocumentItem, Uri,
};
use lex_analysis::{Document, Workspace};
use lsp_server::{ErrorCode, Message, Notification, Request};
use serde_json::{Value, from_value, json};
use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;
use std::process::ExitCode;

pub struct Server {
    stage: Stage,
    abilities: Abilities,
    workspace: Workspace,
    open: HashMap<PathBuf, Opened>,
    /// The files that may have findings in the editor.
    published: BTreeSet<PathBuf>,
    /// To be sent once the editor is ready.
    first_request: Option<Request>,
    worker: Worker,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Starting,
    Serving,
    ShutDown,
}

struct Opened {
    uri: Uri,
    version: i32,
}

enum Reply {
    Now(Value),
    /// It needs the automaton.
    Later(Box<dyn FnOnce() -> Answer + Send>),
}

impl Server {
    pub fn new(worker: Worker) -> Server {
        Server {
            stage: Stage::Starting,
            abilities: Abilities::default(),
            workspace: Workspace::default(),
            open: HashMap::new(),
            published: BTreeSet::new(),
            first_request: None,
            worker,
        }
    }

    pub fn run(mut self) -> ExitCode {
        let mut input = std::io::stdin().lock();
        while let Some(message) = transport::receive(&mut input) {
            match message {
                Message::Request(Request { id, method, params }) => {
                    match guarded(|| self.request(&method, params)) {
                        Ok(Reply::Now(result)) => transport::respond(id, Ok(result)),
                        Ok(Reply::Later(work)) => self.worker.answer(id, work),
                        Err(failure) => transport::respond(id, Err(failure)),
                    }
                }
                Message::Notification(notification) if notification.method == "exit" => break,
                Message::Notification(notification) if self.stage == Stage::Serving => {
                    // A notification can have no answer, even if it is malformed.
                    let affected = guarded(|| self.notification(notification)).unwrap_or_default();
                    affected.into_iter().for_each(|path| self.publish(path));
                }
                Message::Notification(_) | Message::Response(_) => {}
            }
        }
        if self.stage == Stage::ShutDown { ExitCode::SUCCESS } else { ExitCode::FAILURE }
    }

    fn request(&mut self, method: &str, params: Value) -> Result<Reply, Failure> {
        match (self.stage, method) {
            (Stage::Starting, "initialize") => {
                (self.stage, self.abilities) = (Stage::Serving, capabilities::abilities(&params));
                self.first_request = capabilities::watch_request(&params);
                self.configure(&params["initializationOptions"]);
                answer(capabilities::offer(self.abilities.encoding)).map(Reply::Now)
            }
            (Stage::Starting, _) => {
                Err(Failure::new(ErrorCode::ServerNotInitialized, "`initialize` comes first"))
            }
            (Stage::ShutDown, _) | (_, "initialize") => {
                Err(Failure::new(ErrorCode::InvalidRequest, "it is too late for this"))
            }
            (Stage::Serving, "shutdown") => {
                self.stage = Stage::ShutDown;
                Ok(Reply::Now(Value::Null))
            }
            (Stage::Serving, _) => self.question(method, params),
        }
    }

    fn question(&self, method: &str, params: Value) -> Result<Reply, Failure> {
        let subject = || {
            Ok::<_, Failure>(
                self.subject(uri::path(&from_value(params["textDocument"]["uri"].clone())?)),
            )
        };
        let later = |work: Box<dyn FnOnce() -> Answer + Send>| Ok(Reply::Later(work));
        let result = match method {
            "textDocument/definition" => navigation::definition(subject()?, from_value(params)?),
            "textDocument/references" => navigation::references(subject()?, from_value(params)?),
            "textDocument/prepareRename" => {
                navigation::prepare_rename(subject()?, from_value(params)?)
            }
            "textDocument/rename" => {
                navigation::rename(subject()?, from_value(params)?, &self.workspace)
            }
            "textDocument/completion" => navigation::completion(subject()?, from_value(params)?),
            "textDocument/documentSymbol" => {
                overview::outline(subject()?, self.abilities.nests_symbols)
            }
            "textDocument/foldingRange" => overview::folds(subject()?),
            "textDocument/semanticTokens/full" => overview::colours(subject()?),
            "textDocument/hover" => {
                match navigation::hover(subject()?, from_value(params)?, self.abilities) {
                    navigation::Hovering::Known(answer) => answer,
                    navigation::Hovering::Rule(work) => return later(work),
                }
            }
            // An editor asks for other kinds as it saves, which must not wait for the automaton.
            "textDocument/codeAction" if !findings::wants_fixes(&params) => Ok(json!([])),
            "textDocument/codeAction" => {
                let (subject, params) = (subject()?, from_value(params)?);
                return later(Box::new(|| findings::code_actions(subject, params)));
            }
            "lex/tryInput" => {
                let (subject, params) = (subject()?, from_value(params)?);
                return later(Box::new(|| try_input::run(subject, params)));
            }
            _ => {
                Err(Failure::new(ErrorCode::MethodNotFound, format!("unknown request `{method}`")))
            }
        };
        result.map(Reply::Now)
    }

    fn subject(&self, path: PathBuf) -> Subject {
        let uris = self.open.iter().map(|(path, opened)| (path.clone(), opened.uri.clone()));
        let units = self.workspace.units(&path);
        Subject {
            places: Places::new(self.abilities.encoding, uris.collect()),
            units,
            document: self.workspace.document(&path).cloned(),
            path,
        }
    }

    /// Gives the files whose findings may have changed.
    fn notification(
        &mut self,
        Notification { method, params }: Notification,
    ) -> Result<BTreeSet<PathBuf>, Failure> {
        Ok(match method.as_str() {
            "initialized" => {
                self.first_request
                    .take()
                    .into_iter()
                    .for_each(|request| transport::send(request.into()));
                BTreeSet::new()
            }
            "$/cancelRequest" => {
                self.worker.cancel(from_value(params["id"].clone())?);
                BTreeSet::new()
            }
            "textDocument/didOpen" => self.open(from_value(params)?),
            "textDocument/didChange" => self.change(from_value(params)?),
            "textDocument/didClose" => {
                let path = uri::path(&from_value(params["textDocument"]["uri"].clone())?);
                let affected = self.workspace.close(&path);
                // Its findings are withdrawn under the editor's own name for it.
                self.publish(path.clone());
                self.open.remove(&path);
                affected.into_iter().filter(|other| *other != path).collect()
            }
            "workspace/didChangeWatchedFiles" => {
                let DidChangeWatchedFilesParams { changes } = from_value(params)?;
                changes
                    .iter()
                    .flat_map(|change| self.workspace.file_changed(&uri::path(&change.uri)))
                    .collect()
            }
            "workspace/didChangeConfiguration" => self.configure(&params["settings"]),
            _ => BTreeSet::new(),
        })
    }

    fn configure(&mut self, settings: &Value) -> BTreeSet<PathBuf> {
        capabilities::flex_setting(settings)
            .map(|on| self.workspace.set_flex(on))
            .unwrap_or_default()
    }

    fn open(&mut self, params: DidOpenTextDocumentParams) -> BTreeSet<PathBuf> {
        let language = uri::language(&params.text_document);
        let TextDocumentItem { uri, version, text, .. } = params.text_document;
        let path = uri::path(&uri);
        self.open.insert(path.clone(), Opened { uri, version });
        self.workspace.put(Document { path, language, text })
    }

    fn change(&mut self, params: DidChangeTextDocumentParams) -> BTreeSet<PathBuf> {
        let path = uri::path(&params.text_document.text_document_identifier.uri);
        let (Some(old), Some(opened)) = (self.workspace.document(&path), self.open.get_mut(&path))
        else {
            return BTreeSet::new();
        };
        opened.version = params.text_document.version;
        let (mut text, language) = (old.text.clone(), old.language);
        for change in params.content_changes {
            match change {
                ContentChange::TextDocumentContentChangeWholeDocument(whole) => text = whole.text,
                ContentChange::TextDocumentContentChangePartial(part) => {
                    let [start, end] = [part.range.start, part.range.end]
                        .map(|at| self.abilities.encoding.offset(&text, at));
                    text.replace_range(start.min(end)..start.max(end), &part.text);
                }
            }
        }
        self.workspace.put(Document { path, language, text })
    }

    fn publish(&mut self, path: PathBuf) {
        let subject = self.subject(path.clone());
        let version =
            subject.document.as_ref().and(self.open.get(&path)).map(|opened| opened.version);
        let had_findings = self.published.remove(&path);
        if !subject.units.is_empty() || subject.document.is_some() {
            self.published.insert(path);
        } else if !had_findings {
            return;
        }
        self.worker.add(move || findings::publish(subject, version));
    }
}
