// A library that another one needs.
__thread int counter = 40;
int constructed;

__attribute__((constructor)) static void construct(void) { constructed = 1; }

int twice(int value) { return 2 * value; }
