//! Characters in bytes that may be malformed.

/// What the start of some bytes is, as UTF-8.
pub(crate) enum Decoded {
    Character(char),
    Malformed,
    /// The start of a character, or nothing.
    Incomplete,
}

#[inline]
pub(crate) fn decode(bytes: &[u8]) -> Decoded {
    // The second byte's range rules out overlong forms, surrogates and too high a value.
    let (width, mut allowed) = match bytes.first() {
        None => return Decoded::Incomplete,
        Some(&ascii @ ..0x80) => return Decoded::Character(ascii.into()),
        Some(0xC2..=0xDF) => (2, 0x80..=0xBF),
        Some(0xE0) => (3, 0xA0..=0xBF),
        Some(0xED) => (3, 0x80..=0x9F),
        Some(0xE1..=0xEF) => (3, 0x80..=0xBF),
        Some(0xF0) => (4, 0x90..=0xBF),
        Some(0xF1..=0xF3) => (4, 0x80..=0xBF),
        Some(0xF4) => (4, 0x80..=0x8F),
        Some(_) => return Decoded::Malformed,
    };
    let mut point = u32::from(bytes[0]) & 0x7F >> width;
    for at in 1..width {
        match bytes.get(at) {
            None => return Decoded::Incomplete,
            Some(byte) if allowed.contains(byte) => point = point << 6 | u32::from(byte & 0x3F),
            Some(_) => return Decoded::Malformed,
        }
        allowed = 0x80..=0xBF;
    }
    char::from_u32(point).map_or(Decoded::Malformed, Decoded::Character)
}

/// What `input()` takes from `bytes`, and its length: a character, or else a byte.
#[inline]
pub(crate) fn first_unit(bytes: &[u8], is_utf8: bool) -> Option<(char, usize)> {
    if !is_utf8 {
        return bytes.first().map(|&byte| (byte.into(), 1));
    }
    let Decoded::Character(character) = decode(bytes) else { return None };
    Some((character, character.len_utf8()))
}

#[inline(always)]
pub(crate) fn continues_character(byte: u8) -> bool {
    (byte as i8) < -0x40
}

/// Whether `at` is inside a well-formed character.
#[inline]
pub(crate) fn cuts_character(bytes: &[u8], at: usize) -> bool {
    bytes.get(at).is_some_and(|&byte| continues_character(byte)) && is_covered(bytes, at)
}

#[inline(never)]
fn is_covered(bytes: &[u8], at: usize) -> bool {
    let covers = |start: usize| match decode(&bytes[start..]) {
        Decoded::Character(character) => start + character.len_utf8() > at,
        _ => false,
    };
    (at.saturating_sub(3)..at).any(covers)
}

/// How many bytes at the end are the start of a character that more bytes could finish.
pub(crate) fn unfinished_length(bytes: &[u8]) -> usize {
    let is_start =
        |&length: &usize| matches!(decode(&bytes[bytes.len() - length..]), Decoded::Incomplete);
    (1..=bytes.len().min(3)).find(is_start).unwrap_or(0)
}
