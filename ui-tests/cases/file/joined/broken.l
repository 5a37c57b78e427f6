DIGIT   [0-9]
BROKEN  [a-
