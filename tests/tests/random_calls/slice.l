impl Scanner<'_> {
    fn make(&mut self, movement: Move) {
        match movement {
            Move::Seek(eighths) => self.seek(self.source().len() * eighths / 8),
            Move::Bump(length) => self.bump(length),
        }
    }
}
