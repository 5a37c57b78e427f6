impl Scanner<'_> {
    fn make(&mut self, movement: Move) -> Event {
        // An owned input has no source.
        let length = self.locate(0).map_or(0, |_| self.source().len());
        match movement {
            Move::Seek(eighths) => self.seek(length * eighths / 8),
            Move::Bump(length) => self.bump(length),
            Move::Locate(eighths) => return Event::Located(self.locate(length * eighths / 8)),
        }
        Event::Done
    }
}
