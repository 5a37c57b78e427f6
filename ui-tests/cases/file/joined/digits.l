DIGIT   [0-9]
