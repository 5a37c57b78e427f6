//! The `< ... >` form: rebuilds the text from the lines and columns of its tokens.

use super::gaps::Gaps;
use super::{Form, LexText, Unread};
use crate::mistake::{Mistake, TokenRange};
use crate::origin::{LineColumn, Origin};
use crate::tokens::{is_group, marks};
use lex_core::source::{Source, Span as TextSpan};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use std::rc::Rc;

/// A token or a delimiter.
struct Leaf {
    span: Span,
    text: String,
    start: LineColumn,
    end: LineColumn,
    /// Where it is in the rebuilt text.
    placed: TextSpan,
}

struct Tree {
    token: TokenTree,
    first_leaf: usize,
    last_leaf: usize,
    children: Vec<Tree>,
}

pub struct Layout {
    origin: Rc<dyn Origin>,
    file: String,
    /// Where `>` is.
    end: LineColumn,
    /// From `<` to `>`.
    leaves: Vec<Leaf>,
    trees: Vec<Tree>,
    gaps: Option<Gaps>,
}

pub fn read(
    origin: &Rc<dyn Origin>,
    open: &TokenTree,
    inside: &[TokenTree],
    close: &TokenTree,
) -> Result<LexText, Unread> {
    let has_place = |token: &TokenTree| {
        let span = token.span();
        origin.end(span).column == origin.start(span).column + 1
            && span.source_text().is_none_or(|text| text == token.to_string())
    };
    if !has_place(open) || !has_place(close) {
        return Err(Unread::NoLayout);
    }
    let (file, end) = (origin.file(open.span()), origin.start(close.span()));
    let gaps = Gaps::between(&**origin, open.span(), close.span());
    let mut layout =
        Layout { origin: origin.clone(), file, end, leaves: Vec::new(), trees: Vec::new(), gaps };
    layout.add_leaf(open.span(), "<")?;
    layout.trees = layout.add_trees(inside.iter().cloned())?;
    layout.add_leaf(close.span(), ">")?;
    layout.refuse_raw_suffix()?;
    layout.refuse_swallowed_pattern()?;
    let text = layout.write_out();
    let mut source = Source::default();
    source.append(&layout.file, layout.leaves[0].start.line, text.as_bytes());
    // In a pattern, a raw string stands for its own characters.
    for leaf in &layout.leaves {
        if let Some(contents) = leaf.raw_contents() {
            source.hide(TextSpan::new(leaf.placed.start, contents.start));
            let closing = contents.start - leaf.placed.start - 1;
            source.hide(TextSpan::new(contents.end, contents.end + closing));
        }
    }
    Ok(LexText { origin: origin.clone(), source, form: Form::Bare(layout) })
}

impl Leaf {
    /// What is between its quotes, if it is a raw string.
    fn raw_contents(&self) -> Option<TextSpan> {
        let quoted = self.text.strip_prefix('r')?.trim_start_matches('#');
        let opening = self.text.len() - quoted.len() + 1;
        let closing = self.text.len() - self.text.rfind('"')?;
        // Rust takes letters after the closing quote for a suffix. To lex they are more pattern.
        quoted
            .starts_with('"')
            .then(|| TextSpan::new(self.placed.start + opening, self.placed.end - closing))
    }
}

impl Layout {
    fn add_trees(
        &mut self,
        tokens: impl IntoIterator<Item = TokenTree>,
    ) -> Result<Vec<Tree>, Mistake> {
        let add = |token: TokenTree| {
            let (first_leaf, children, last_leaf) = match &token {
                TokenTree::Group(group) => {
                    let (open, close) =
                        marks(group.delimiter()).ok_or_else(|| mixed(group.span()))?;
                    (
                        self.add_leaf(group.span_open(), open)?,
                        self.add_trees(group.stream())?,
                        self.add_leaf(group.span_close(), close)?,
                    )
                }
                _ => {
                    let leaf = self.add_leaf(token.span(), &token.to_string())?;
                    (leaf, Vec::new(), leaf)
                }
            };
            Ok(Tree { token, first_leaf, last_leaf, children })
        };
        tokens.into_iter().map(add).collect()
    }

    /// `printed` stands in for the token's source, if the compiler has none.
    fn add_leaf(&mut self, span: Span, printed: &str) -> Result<usize, Mistake> {
        let (start, end) = (self.origin.start(span), self.origin.end(span));
        match self.leaves.last_mut() {
            _ if start > self.end || self.origin.file(span) != self.file => {
                return Err(mixed(span));
            }
            // The tokens of a lifetime, or of a doc comment, all have the span of the whole.
            Some(last) if last.start <= start && end <= last.end => match last.text.as_str() {
                "'" => last.text += printed,
                "#" => last.text = format!("/***{}*/", "\n".repeat(end.line - start.line)),
                _ => {}
            },
            Some(last) if start < last.end => return Err(mixed(span)),
            _ => {
                let text = span.source_text().unwrap_or_else(|| printed.into());
                self.leaves.push(Leaf { span, text, start, end, placed: TextSpan::default() });
            }
        }
        Ok(self.leaves.len() - 1)
    }

    /// Rust reads `"a"r"b"` as `"a"r` and `"b"`, which would match an `r`.
    fn refuse_raw_suffix(&self) -> Result<(), Mistake> {
        let is_misread = |pair: &&[Leaf]| {
            let ends_in_r = pair[0]
                .text
                .strip_suffix('r')
                .is_some_and(|string| string.ends_with(['"', '#']) && string.contains('"'));
            ends_in_r && pair[0].end == pair[1].start && pair[1].text.starts_with(['"', '#'])
        };
        let Some([first, last]) = self.leaves.windows(2).find(is_misread) else { return Ok(()) };
        Err(Mistake::new(
            TokenRange { first: first.span, last: last.span },
            "Rust reads this `r` as part of the string before it",
            "put the raw string in parentheses, or the whole pattern in one raw string",
        ))
    }

    /// To Rust, `http://.*` is `http:` and a comment.
    fn refuse_swallowed_pattern(&self) -> Result<(), Mistake> {
        let Some(gaps) = &self.gaps else { return Ok(()) };
        let (margin, mut delimiters) = (self.margin(), 0);
        let ends = |tree: &Tree| (&self.leaves[tree.first_leaf], &self.leaves[tree.last_leaf]);
        for line in self.trees.chunk_by(|one, next| ends(one).1.end.line == ends(next).0.start.line)
        {
            let (first, last) = (ends(&line[0]).0, ends(&line[line.len() - 1]).1);
            delimiters +=
                usize::from(first.text == "%" && self.leaves[line[0].first_leaf + 1].text == "%");
            let has_pattern = delimiters < 2 && first.start.column <= margin && first.text != "%";
            let has_comment = |leaf: &&Leaf| gaps.blanks_before_comment(leaf.end).is_some();
            let word = line.chunk_by(|one, next| ends(one).1.end == ends(next).0.start).take(1);
            let classes = word.flatten().filter(|tree| is_group(&tree.token, Delimiter::Bracket));
            let in_class = classes
                .flat_map(|class| &self.leaves[class.first_leaf..class.last_leaf])
                .find(has_comment);
            let at_end = Some(last).filter(|last| {
                !last.text.ends_with([';', '}', '|'])
                    && gaps.blanks_before_comment(last.end) == Some(0)
            });
            if has_pattern && let Some(before) = in_class.or(at_end) {
                return Err(Mistake::at(
                    before.span,
                    "Rust reads what follows this as a comment",
                    "quote the slashes, as in \"//\", or put a blank before a real comment",
                ));
            }
        }
        Ok(())
    }

    /// Lex's column one: that of the first `%%` to start a line, or else the leftmost.
    fn margin(&self) -> usize {
        let inside = &self.leaves[..self.leaves.len() - 1];
        let line_starts =
            || (1..inside.len()).filter(|&at| inside[at].start.line > inside[at - 1].end.line);
        let is_percent = |at: usize| inside.get(at).is_some_and(|leaf| leaf.text == "%");
        let delimiter = line_starts().find(|&at| is_percent(at) && is_percent(at + 1));
        delimiter
            .or_else(|| line_starts().min_by_key(|&at| inside[at].start.column))
            .map_or(1, |at| inside[at].start.column)
    }

    fn write_out(&mut self) -> String {
        let (margin, last) = (self.margin(), self.leaves.len() - 1);
        let mut text = String::new();
        let mut reached = self.leaves[0].end;
        let mut line_start = 1;
        for index in 1..=last {
            let start = self.leaves[index].start;
            if start.line > reached.line {
                if self.comment_may_be_action(&self.leaves[line_start..index]) {
                    text += " /**/";
                }
                text += &"\n".repeat(start.line - reached.line);
                (reached, line_start) = (LineColumn { line: start.line, column: margin }, index);
            } else if index == 1 {
                reached = start;
            }
            let gap = self.gaps.as_ref().map_or(&[][..], |gaps| gaps.after(reached));
            let blank =
                |at| if index > line_start && gap.get(at) == Some(&'\t') { '\t' } else { ' ' };
            text.extend((0..start.column.saturating_sub(reached.column)).map(blank));
            let (leaf, placed) = (&mut self.leaves[index], text.len());
            text += if index == last { "" } else { &leaf.text };
            (leaf.placed, reached) = (TextSpan::new(placed, text.len()), leaf.end);
        }
        text
    }

    /// Whether a comment follows these leaves of one line, and they may be a pattern alone. With no
    /// source to show it, a comment is taken to be there: a rule without it would be an error.
    fn comment_may_be_action(&self, line: &[Leaf]) -> bool {
        let may_be_pattern = match &Vec::from_iter(line.iter().map(|leaf| leaf.text.as_str()))[..] {
            [] | ["}"] | ["%", "%" | "}", ..] | [.., "{"] => return false,
            [.., ";" | "}" | "%" | "|"] => is_one_word(line),
            _ => true,
        };
        let blanks = |gaps: &Gaps| gaps.blanks_before_comment(line[line.len() - 1].end);
        may_be_pattern && self.gaps.as_ref().is_none_or(|gaps| blanks(gaps) > Some(0))
    }

    pub fn unseen_blanks(&self) -> Vec<TextSpan> {
        let mut depth = 0;
        let blank = |pair: &[Leaf]| {
            depth += i32::from(pair[0].text == "[") - i32::from(pair[0].text == "]");
            let is_apart = pair[0].end.line == pair[1].start.line && pair[0].end != pair[1].start;
            (depth > 0 && is_apart).then(|| TextSpan::new(pair[0].placed.end, pair[1].placed.start))
        };
        if self.gaps.is_some() {
            Vec::new()
        } else {
            self.leaves.windows(2).filter_map(blank).collect()
        }
    }

    /// The leaves that `span` touches, or the nearest.
    fn touched(&self, span: TextSpan) -> (&Leaf, &Leaf) {
        let first = self
            .leaves
            .partition_point(|leaf| leaf.placed.end <= span.start)
            .min(self.leaves.len() - 1);
        let last =
            self.leaves.partition_point(|leaf| leaf.placed.start < span.end).saturating_sub(1);
        // What is missing at the end of a line belongs to that line, not to the next.
        if last < first && self.leaves[last].end.line < self.leaves[first].start.line {
            let at_line_start = span.start >= self.leaves[first].placed.start;
            let nearest = &self.leaves[if at_line_start { first } else { last }];
            return (nearest, nearest);
        }
        (&self.leaves[first], &self.leaves[last.max(first)])
    }

    pub fn span_range(&self, span: TextSpan) -> TokenRange {
        let (first, last) = self.touched(span);
        TokenRange { first: first.span, last: last.span }
    }

    /// From `<` to `>`, if the compiler can give that as one span.
    pub fn whole(&self) -> Span {
        self.origin.join(self.leaves[0].span, self.leaves[self.leaves.len() - 1].span)
    }

    /// Where the byte at `offset` of `source` stands in the Rust file.
    pub fn line_column(&self, source: &Source, offset: usize) -> LineColumn {
        let after = self.leaves[1..].partition_point(|leaf| leaf.placed.start <= offset);
        let leaf = &self.leaves[after];
        let between = source.string(TextSpan::new(leaf.placed.start, offset));
        match between.rsplit_once('\n') {
            None => {
                LineColumn { column: leaf.start.column + between.chars().count(), ..leaf.start }
            }
            Some((before, last)) => {
                let line = leaf.start.line + before.matches('\n').count() + 1;
                let margin = if offset <= leaf.placed.end { 1 } else { self.margin() };
                LineColumn { line, column: margin + last.chars().count() }
            }
        }
    }

    /// Apart from the quotes of a raw string that `span` fills.
    pub fn is_whole_tokens(&self, span: TextSpan) -> bool {
        let (first, last) = self.touched(span);
        let inner = |leaf: &Leaf| leaf.raw_contents().unwrap_or(leaf.placed);
        span.start == span.end || span.start <= inner(first).start && span.end >= inner(last).end
    }

    pub fn code(&self, source: &Source, pieces: &[TextSpan]) -> TokenStream {
        // A blank line parts two pieces of indented code, though they may be one item.
        let mut pieces = pieces.to_vec();
        pieces.dedup_by(|next, kept| {
            let joins = source.slice(TextSpan::new(kept.end, next.start)).trim_ascii().is_empty();
            kept.end = if joins { next.end } else { kept.end };
            joins
        });
        let mut tokens = TokenStream::new();
        pieces.into_iter().for_each(|piece| self.collect(&self.trees, piece, &mut tokens));
        tokens
    }

    fn collect(&self, trees: &[Tree], span: TextSpan, tokens: &mut TokenStream) {
        let start = |tree: &Tree| self.leaves[tree.first_leaf].placed.start;
        let end = |tree: &Tree| self.leaves[tree.last_leaf].placed.end;
        let first = trees.partition_point(|tree| end(tree) <= span.start);
        for tree in trees[first..].iter().take_while(|tree| start(tree) < span.end) {
            if span.start <= start(tree) && end(tree) <= span.end {
                tokens.extend([tree.token.clone()]);
            } else {
                self.collect(&tree.children, span, tokens);
            }
        }
    }
}

/// Whether the leaves have no blank between them, other than in a class.
fn is_one_word(leaves: &[Leaf]) -> bool {
    let mut depth = 0;
    leaves.windows(2).all(|pair| {
        depth += i32::from(pair[0].text == "[") - i32::from(pair[0].text == "]");
        depth > 0 || pair[0].end == pair[1].start
    })
}

fn mixed(span: Span) -> Mistake {
    Mistake::at(
        span,
        "another macro put this into the lex text, so the text's layout is lost",
        "pass the whole of `< ... >` through that macro, or give the lex text as a string",
    )
}
