// A library that only a split has.
int more(void) { return 1; }
