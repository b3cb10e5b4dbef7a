package dev.morula.dex;

import java.util.Arrays;

/**
 * What each register holds at one place. It never changes, and a changed copy shares all pages but
 * one: R8 gives a list of thousands of elements as many registers.
 */
final class Registers {
  private static final int PAGE = 64;

  private final Value[][] pages;

  private Registers(Value[][] pages) {
    this.pages = pages;
  }

  /** So many registers that hold nothing yet. */
  static Registers empty(int count) {
    Value[][] pages = new Value[Math.ceilDiv(count, PAGE)][];
    for (int page = 0; page < pages.length; page++) {
      pages[page] = new Value[Math.min(PAGE, count - page * PAGE)];
      Arrays.fill(pages[page], Value.Other.INSTANCE);
    }
    return new Registers(pages);
  }

  Value get(int register) {
    return pages[register / PAGE][register % PAGE];
  }

  Registers with(int register, Value value) {
    Value[][] copy = pages.clone();
    copy[register / PAGE] = pages[register / PAGE].clone();
    copy[register / PAGE][register % PAGE] = value;
    return new Registers(copy);
  }

  /** After a constructor's call: each register that held the new object holds a reference. */
  Registers initialized(Value.Uninitialized object) {
    Registers result = this;
    for (int page = 0; page < pages.length; page++) {
      for (int i = 0; i < pages[page].length; i++) {
        if (pages[page][i] instanceof Value.Uninitialized alias && alias.node() == object.node()) {
          result = result.with(page * PAGE + i, new Value.Reference(object.type()));
        }
      }
    }
    return result;
  }

  /** What is known where two paths meet. It is this very object if the other adds nothing. */
  @SuppressWarnings("ReferenceEquality")
  Registers merge(Registers other, Hierarchy hierarchy) {
    Registers result = this;
    for (int page = 0; page < pages.length; page++) {
      Value[] known = pages[page];
      Value[] incoming = other.pages[page];
      for (int i = 0; known != incoming && i < known.length; i++) {
        Value merged =
            known[i] == incoming[i] ? known[i] : Value.merge(known[i], incoming[i], hierarchy);
        if (merged != known[i]) {
          result = result.with(page * PAGE + i, merged);
        }
      }
    }
    return result;
  }
}
