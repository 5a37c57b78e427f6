//! An editor with a server and a folder of its own.

use lsp_server::{Message, Notification, Request, ResponseError};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::io::{BufReader, Write};
use std::ops::Range;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use tempfile::TempDir;

pub struct Client {
    pub server: Child,
    pub capabilities: Value,
    /// The diagnostics of each file, by its name, and each version for which any came.
    diagnostics: BTreeMap<String, Value>,
    pub versions: Vec<Value>,
    folder: TempDir,
    incoming: Receiver<Value>,
    texts: BTreeMap<String, String>,
    /// The file that was last opened, and the cursor in it.
    cursor: Value,
    count: i32,
}

impl Client {
    pub fn new() -> Client {
        let documents = json!({
            "hover": {"contentFormat": ["markdown", "plaintext"]},
            "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
        });
        Client::with(json!({"capabilities": {"textDocument": documents}}))
    }

    pub fn with(params: Value) -> Client {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lex-posix-lsp"));
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (mut output, (sender, incoming)) =
            (BufReader::new(server.stdout.take().unwrap()), mpsc::channel());
        std::thread::spawn(move || {
            use std::io::{BufRead, Read};
            let mut header = String::new();
            while output.read_line(&mut header).unwrap() > 0
                && output.read_line(&mut header).is_ok()
            {
                let mut body = vec![0; header.split_whitespace().nth(1).unwrap().parse().unwrap()];
                output.read_exact(&mut body).unwrap();
                _ = sender.send(serde_json::from_slice(&body).unwrap());
                header.clear();
            }
        });
        let folder = tempfile::Builder::new().prefix("a b é").tempdir().unwrap();
        let (diagnostics, versions, texts) = Default::default();
        let (capabilities, cursor) = (Value::Null, Value::Null);
        let mut client = Client {
            server,
            capabilities,
            diagnostics,
            versions,
            folder,
            incoming,
            texts,
            cursor,
            count: 0,
        };
        client.capabilities = client.request("initialize", params).unwrap()["capabilities"].take();
        client.notify("initialized", json!({}));
        client
    }

    /// With this file open.
    pub fn on(name: &str, text: &str) -> Client {
        let mut client = Client::new();
        client.open(name, text);
        client
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().canonicalize().unwrap().join(name)
    }

    /// A name that has a scheme is a whole URI.
    pub fn uri(&self, name: &str) -> String {
        if name.contains(':') {
            return name.into();
        }
        format!("file://{}", self.path(name).display()).replace(' ', "%20").replace('é', "%C3%A9")
    }

    pub fn name(&self, uri: &Value) -> String {
        let uri = uri.as_str().unwrap();
        uri.strip_prefix(&self.uri("")).unwrap_or(uri).into()
    }

    pub fn write(&mut self, name: &str, text: &str) {
        let path = self.folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
        self.texts.insert(name.into(), text.into());
    }

    /// Opens a file, or opens it again with another text.
    pub fn open(&mut self, name: &str, marked: &str) {
        self.open_as(if name.ends_with(".rs") { "rust" } else { "lex" }, name, marked);
    }

    pub fn open_as(&mut self, language: &str, name: &str, marked: &str) {
        let (text, uri) = (marked.replace('¦', ""), self.uri(name));
        let before = marked.split('¦').next().unwrap();
        let character = self.length(before.rsplit('\n').next().unwrap());
        let position = json!({"line": before.matches('\n').count(), "character": character});
        self.cursor = json!({"textDocument": {"uri": uri}, "position": position});
        let item = json!({"uri": uri, "languageId": language, "version": 0, "text": text});
        self.notify("textDocument/didOpen", json!({"textDocument": item}));
        self.texts.insert(name.into(), text);
    }

    pub fn change(&mut self, name: &str, version: usize, change: Value) {
        let document = json!({"uri": self.uri(name), "version": version});
        self.notify(
            "textDocument/didChange",
            json!({"textDocument": document, "contentChanges": [change]}),
        );
    }

    fn length(&self, text: &str) -> usize {
        match self.capabilities["positionEncoding"].as_str().unwrap() {
            "utf-8" => text.len(),
            "utf-16" => text.encode_utf16().count(),
            _ => text.chars().count(),
        }
    }

    pub fn bytes(&self, name: &str, range: &Value) -> Range<usize> {
        let text = &self.texts[name];
        let offset = |position: &Value| {
            let lines =
                text.split_inclusive('\n').take(position["line"].as_u64().unwrap() as usize);
            let start: usize = lines.map(str::len).sum();
            let is_there = |&at: &usize| {
                text.is_char_boundary(at) && self.length(&text[start..at]) == position["character"]
            };
            (start..=text.len()).find(is_there).unwrap()
        };
        offset(&range["start"])..offset(&range["end"])
    }

    /// The text of `range`, after its line from 1.
    pub fn quote(&self, name: &str, range: &Value) -> String {
        format!(
            "{} {}",
            range["start"]["line"].as_u64().unwrap() + 1,
            &self.texts[name][self.bytes(name, range)]
        )
    }

    /// The text of `name` after a workspace edit.
    pub fn edited(&self, name: &str, edit: &Value) -> String {
        let edits = edit["changes"][self.uri(name)].as_array().unwrap().iter();
        let mut edits = Vec::from_iter(
            edits.map(|it| (self.bytes(name, &it["range"]), it["newText"].as_str().unwrap())),
        );
        edits.sort_by_key(|(range, _)| (range.start, range.end));
        assert!(edits.windows(2).all(|pair| pair[0].0.end <= pair[1].0.start), "{edit}");
        let mut text = self.texts[name].clone();
        edits.into_iter().rev().for_each(|(range, new)| text.replace_range(range, new));
        text
    }

    pub fn send_bytes(&mut self, bytes: &[u8]) {
        self.server.stdin.as_ref().unwrap().write_all(bytes).unwrap();
    }

    fn send(&mut self, message: Message) {
        message.write(&mut self.server.stdin.as_ref().unwrap()).unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(Notification::new(method.into(), params).into());
    }

    /// Sends a request with `more` added to the cursor, and does not wait.
    pub fn start(&mut self, method: &str, more: Value) -> i32 {
        let mut params = self.cursor.as_object().cloned().unwrap_or_default();
        params.extend(more.as_object().unwrap().clone());
        self.count += 1;
        self.send(Request::new(self.count.into(), method.into(), params).into());
        self.count
    }

    /// The next response.
    pub fn response(&mut self) -> Value {
        loop {
            let mut message = self.incoming.recv_timeout(Duration::from_secs(300)).unwrap();
            if message["method"] != "textDocument/publishDiagnostics" {
                return message;
            }
            let mut params = message["params"].take();
            self.versions.push(params["version"].take());
            self.diagnostics.insert(self.name(&params["uri"]), params["diagnostics"].take());
        }
    }

    pub fn request(&mut self, method: &str, more: Value) -> Result<Value, ResponseError> {
        let (id, mut response) = (self.start(method, more), self.response());
        assert_eq!(response["id"], id);
        match response["error"].take() {
            Value::Null => Ok(response["result"].take()),
            error => Err(serde_json::from_value(error).unwrap()),
        }
    }

    /// A request about the document or the cursor.
    pub fn ask(&mut self, method: &str) -> Value {
        self.request(&format!("textDocument/{method}"), json!({})).unwrap()
    }

    pub fn fixes(&mut self) -> Vec<Value> {
        let range =
            json!({"start": {"line": 0, "character": 0}, "end": {"line": 1 << 20, "character": 0}});
        let params = json!({"range": range, "context": {"diagnostics": []}});
        self.request("textDocument/codeAction", params).unwrap().as_array().unwrap().clone()
    }

    /// The latest for a file. Code actions are answered after all that was due to be published.
    pub fn diagnostics(&mut self, name: &str) -> Vec<Value> {
        self.fixes();
        self.diagnostics.get(name).and_then(Value::as_array).cloned().unwrap_or_default()
    }

    /// The line and the text of each.
    pub fn faults(&mut self, name: &str) -> Vec<String> {
        self.diagnostics(name).iter().map(|found| self.quote(name, &found["range"])).collect()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}

/// One field of each item of a list.
pub fn column(list: &Value, field: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[field].clone()).collect()
}

pub const NONE: [&str; 0] = [];

/// `text` as an indented call in the bare form. Its first line is the file's third.
pub fn bare(text: &str) -> String {
    let lines: String = text.lines().map(|line| format!("        {line}\n")).collect();
    format!("mod inner {{\n    lex_runtime::lex! {{<\n{lines}    >}}\n}}\n")
}
