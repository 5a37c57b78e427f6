            Word::Input => unreachable!("a feed cannot wait in an action"),
