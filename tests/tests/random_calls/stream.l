impl Scanner<'_> {
    fn make(&mut self, movement: Move) {
        unreachable!("a stream cannot {movement:?}");
    }
}
