package org.minitri.checker.internal.environment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The names that are known at one point of a program, in nested scopes. */
public final class IdentificationTable {
  /** A scope. Scopes are numbered in the order of opening. */
  public static final class Scope {
    private final int number;
    private final List<String> names = new ArrayList<>();
    private boolean open = true;

    private Scope(int number) {
      this.number = number;
    }

    public boolean isOpen() {
      return open;
    }

    /** Tells whether this is an open scope itself, or was opened inside it. */
    public boolean isWithin(Scope openScope) {
      return number >= openScope.number;
    }
  }

  /** A name's innermost binding, and the entry that it hides. */
  private record Entry(Binding binding, Scope scope, @Nullable Entry hidden) {}

  private final Map<String, Entry> entries = new HashMap<>();
  private final Deque<Scope> scopes = new ArrayDeque<>();
  private int scopesOpened;

  /** Makes a table whose outermost scope is open, for the standard environment. */
  public IdentificationTable() {
    openScope();
  }

  public void openScope() {
    scopes.push(new Scope(scopesOpened++));
  }

  /** Forgets the names of the innermost scope, and so uncovers those that they hid. */
  public void closeScope() {
    Scope scope = scopes.pop();
    scope.open = false;
    for (String name : scope.names) {
      entries.computeIfPresent(name, (same, entry) -> entry.hidden());
    }
  }

  /** Binds a name in the innermost scope. */
  public void enter(Binding binding) {
    entries.put(binding.name(), new Entry(binding, currentScope(), entries.get(binding.name())));
    currentScope().names.add(binding.name());
  }

  /** Returns a name's innermost binding, if it has any. */
  public Optional<Binding> retrieve(String name) {
    return Optional.ofNullable(entries.get(name)).map(Entry::binding);
  }

  /** Returns the binding that a name's innermost one hides, if it hides any. */
  public Optional<Binding> retrieveHidden(String name) {
    return Optional.ofNullable(entries.get(name)).map(Entry::hidden).map(Entry::binding);
  }

  /** Returns the scope of a name's innermost binding, if it has any. */
  public Optional<Scope> scopeOf(String name) {
    return Optional.ofNullable(entries.get(name)).map(Entry::scope);
  }

  public Scope currentScope() {
    return scopes.element();
  }
}
