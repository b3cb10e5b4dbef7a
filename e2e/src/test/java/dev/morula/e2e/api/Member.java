package dev.morula.e2e.api;

/** A method or a field, by its internal names. */
record Member(String owner, String name, String descriptor) {
  Member in(String type) {
    return new Member(type, name, descriptor);
  }

  /** The same for all overloads. */
  String label() {
    return owner.replace('/', '.') + "#" + name;
  }
}
