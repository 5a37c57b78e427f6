impl Scanner<'_> {
    fn make(&mut self, movement: Move) -> Event {
        unreachable!("a stream cannot {movement:?}");
    }
}
