package org.minitri.skeleton.internal.text;

import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Hands out Java names that differ from each other, and from Java's keywords. They differ in more
 * than case, since a type's name is also that of a file.
 */
public final class NameScope {
  private final Set<String> taken = new HashSet<>();

  public NameScope(Collection<String> reserved) {
    reserved.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
  }

  public boolean isFree(String name) {
    return !SourceVersion.isKeyword(name) && !taken.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Takes the first of some names that is free, or else the last with a number. */
  public String claim(String... wishes) {
    String last = wishes[wishes.length - 1];
    String name =
        Stream.concat(Stream.of(wishes), Stream.iterate(2, n -> n + 1).map(n -> last + n))
            .filter(this::isFree)
            .findFirst()
            .orElseThrow();
    taken.add(name.toLowerCase(Locale.ROOT));
    return name;
  }
}
