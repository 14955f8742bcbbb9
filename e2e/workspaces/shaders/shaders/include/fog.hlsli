// Declared with the others, and included by none.
