impl Scanner<'_> {
    fn make(&mut self, movement: Move) -> Event {
        match movement {
            Move::Seek(eighths) => self.seek(self.source().len() * eighths / 8),
            Move::Bump(length) => self.bump(length),
            Move::Locate(eighths) => return Event::Located(self.locate(self.source().len() * eighths / 8)),
        }
        Event::Done
    }
}
