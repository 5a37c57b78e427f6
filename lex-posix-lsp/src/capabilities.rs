//! What the server and the editor agree on.

use crate::overview;
use crate::places::Encoding;
use gen_lsp_types::{
    CodeActionKind, CodeActionOptions, CompletionOptions, InitializeResult, PositionEncodingKind,
    RenameOptions, SemanticTokensOptions, ServerCapabilities, ServerInfo, TextDocumentSyncKind,
    TextDocumentSyncOptions,
};
use lsp_server::Request;
use serde_json::{Value, json};

/// The characters at which the editor asks for completions by itself.
pub const TRIGGERS: [char; 7] = ['{', '<', ',', '(', ':', '%', '='];

/// What the editor can take.
#[derive(Clone, Copy, Default)]
pub struct Abilities {
    pub encoding: Encoding,
    pub shows_markdown: bool,
    pub nests_symbols: bool,
}

/// The editor's `params` are read loosely, so that nothing in them is fatal.
pub fn abilities(params: &Value) -> Abilities {
    let documents = &params["capabilities"]["textDocument"];
    // The editor lists them best first.
    let mut formats = documents["hover"]["contentFormat"].as_array().into_iter().flatten();
    let format = formats.find(|&format| format == "markdown" || format == "plaintext");
    Abilities {
        encoding: encoding(params),
        shows_markdown: format.is_some_and(|format| format == "markdown"),
        nests_symbols: documents["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
    }
}

/// The first that the editor offers.
fn encoding(params: &Value) -> Encoding {
    let offered = params["capabilities"]["general"]["positionEncodings"].as_array();
    let known = |name: &Value| match name.as_str()? {
        "utf-8" => Some(Encoding::Utf8),
        "utf-16" => Some(Encoding::Utf16),
        "utf-32" => Some(Encoding::Utf32),
        _ => None,
    };
    offered.into_iter().flatten().find_map(known).unwrap_or_default()
}

/// The setting `flex`, alone or in the section `lex`.
pub fn flex_setting(settings: &Value) -> Option<bool> {
    settings["lex"]["flex"].as_bool().or(settings["flex"].as_bool())
}

/// Asks for word of files that change on disk, if the editor can give that.
pub fn watch_request(params: &Value) -> Option<Request> {
    let watchers = [json!({"globPattern": "**/*.{rs,l,ll,lex,flex,lpp}"})];
    let registration = json!({"id": "files", "method": "workspace/didChangeWatchedFiles", "registerOptions": {"watchers": watchers}});
    (params["capabilities"]["workspace"]["didChangeWatchedFiles"]["dynamicRegistration"] == true)
        .then(|| {
            Request::new(
                0.into(),
                "client/registerCapability".into(),
                json!({"registrations": [registration]}),
            )
        })
}

pub fn offer(encoding: Encoding) -> InitializeResult {
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::Incremental),
        ..Default::default()
    };
    let fixes = CodeActionOptions {
        code_action_kinds: Some(vec![CodeActionKind::QuickFix]),
        ..Default::default()
    };
    let colours = SemanticTokensOptions {
        legend: overview::legend(),
        full: Some(true.into()),
        ..Default::default()
    };
    let capabilities = ServerCapabilities {
        position_encoding: Some(match encoding {
            Encoding::Utf8 => PositionEncodingKind::UTF8,
            Encoding::Utf16 => PositionEncodingKind::UTF16,
            Encoding::Utf32 => PositionEncodingKind::UTF32,
        }),
        text_document_sync: Some(sync.into()),
        code_action_provider: Some(fixes.into()),
        completion_provider: Some(CompletionOptions {
            trigger_characters: Some(TRIGGERS.map(String::from).into()),
            ..Default::default()
        }),
        definition_provider: Some(true.into()),
        document_symbol_provider: Some(true.into()),
        folding_range_provider: Some(true.into()),
        hover_provider: Some(true.into()),
        references_provider: Some(true.into()),
        rename_provider: Some(
            RenameOptions { prepare_provider: Some(true), ..Default::default() }.into(),
        ),
        semantic_tokens_provider: Some(colours.into()),
        ..Default::default()
    };
    let info = ServerInfo {
        name: env!("CARGO_PKG_NAME").into(),
        version: Some(env!("CARGO_PKG_VERSION").into()),
    };
    InitializeResult { capabilities, server_info: Some(info) }
}
