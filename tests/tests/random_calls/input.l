            Word::Input => event = Event::Took(patiently(|| Ok(input()))?),
