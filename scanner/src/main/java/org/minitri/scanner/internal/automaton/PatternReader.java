package org.minitri.scanner.internal.automaton;

import dk.brics.automaton.Automaton;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads the regular part of Java's pattern syntax, by recursive descent, into an automaton. */
final class PatternReader {
  /** The most states that one pattern may have before the automaton is made deterministic. */
  static final int MAX_STATES = 2000;

  private static final int MAX_LENGTH = 2000;

  private final PatternCursor text;
  private int states;

  private PatternReader(String pattern) {
    this.text = new PatternCursor(pattern);
  }

  static Automaton read(String pattern) throws PatternException {
    if (pattern.length() > MAX_LENGTH) {
      throw new PatternException("this pattern is longer than the limit of 2,000 characters", "");
    }
    try {
      Pattern.compile(pattern); // From here on, brackets are known to match.
    } catch (PatternSyntaxException e) {
      throw new PatternException(
          "this is not a pattern: " + e.getDescription(),
          "patterns have Java's syntax; a backslash makes a mark stand for itself");
    }
    return new PatternReader(pattern).readChoice();
  }

  /** {@code Choice ::= Sequence ("|" Sequence)*} */
  private Automaton readChoice() throws PatternException {
    List<Automaton> alternatives = new ArrayList<>();
    do {
      alternatives.add(readSequence());
    } while (text.take("|"));
    return alternatives.size() == 1 ? alternatives.get(0) : Automaton.union(alternatives);
  }

  /** {@code Sequence ::= Repetition*} */
  private Automaton readSequence() throws PatternException {
    List<Automaton> items = new ArrayList<>();
    while (!text.isAtEnd() && !text.isAt("|") && !text.isAt(")")) {
      items.add(readRepetition());
    }
    return items.size() == 1 ? items.get(0) : Automaton.concatenate(items);
  }

  /** {@code Repetition ::= Atom ("*" | "+" | "?" | Count)?} */
  private Automaton readRepetition() throws PatternException {
    int before = states;
    Automaton atom = readAtom();
    int size = states - before;
    if (text.take("*")) {
      atom = atom.repeat();
    } else if (text.take("+")) {
      spend(size);
      atom = atom.repeat(1);
    } else if (text.take("?")) {
      atom = atom.optional();
    } else if (text.take("{")) {
      atom = readCount(atom, size);
    }
    if (text.isAt("?") || text.isAt("+")) {
      throw new PatternException(
          "a reluctant or possessive repetition has no meaning here: the longest match wins",
          "leave the end mark out of what is repeated, as in \"[^\"]*\", or make it a comment");
    }
    return atom;
  }

  /** The rest of <code>{m}</code>, <code>{m,}</code> or <code>{m,n}</code>. */
  private Automaton readCount(Automaton atom, int size) throws PatternException {
    String[] bounds = text.takeThrough("}").split(",", -1);
    String last = bounds[bounds.length - 1];
    int least = Integer.parseInt(bounds[0]);
    int most = last.isEmpty() ? least : Integer.parseInt(last);
    spend((long) Math.max(1, size) * most);
    return last.isEmpty() ? atom.repeat(least) : atom.repeat(least, most);
  }

  /** {@code Atom ::= "(" Group | Characters} */
  private Automaton readAtom() throws PatternException {
    if (text.take("(")) {
      return readGroup();
    }
    if (text.isAt("{")) {
      throw new PatternException("a count must follow what it repeats", "write \\{ for the mark");
    }
    if (text.isAt("^") || text.isAt("$")) {
      throw new PatternException(
          "an anchor has no meaning here: a pattern matches a whole token",
          "leave it out, or write \\^ or \\$ for the mark");
    }
    BitSet characters = text.takeCharacters();
    Automaton atom = CodePointSets.toAutomaton(characters);
    spend(atom.getNumberOfStates() - 1L);
    return atom;
  }

  /** {@code Group ::= ("?" Flags ":" | "?<" name ">")? Choice ")" | "?" Flags ")"} */
  private Automaton readGroup() throws PatternException {
    boolean ignoredCase = text.ignoresCase;
    boolean dotTookAll = text.dotTakesAll;
    if (text.take("?")) {
      if (text.isAt("=")
          || text.isAt("!")
          || text.isAt("<=")
          || text.isAt("<!")
          || text.isAt(">")) {
        throw PatternCursor.notRegular("a look-around or an atomic group");
      }
      if (text.take("<")) {
        text.takeThrough(">");
      } else if (!readFlags()) {
        return Automaton.makeEmptyString(); // The flags hold to the end of the group around.
      }
    }
    Automaton group = readChoice();
    text.take(")");
    text.ignoresCase = ignoredCase;
    text.dotTakesAll = dotTookAll;
    return group;
  }

  /** Tells whether the flags end in a colon, and so start a group. */
  private boolean readFlags() throws PatternException {
    boolean on = true;
    while (!text.take(":")) {
      if (text.take(")")) {
        return false;
      } else if (text.take("-")) {
        on = false;
      } else if (text.take("i")) {
        text.ignoresCase = on;
      } else if (text.take("s")) {
        text.dotTakesAll = on;
      } else {
        throw new PatternException("the only flags that a pattern may have are i and s", "");
      }
    }
    return true;
  }

  private void spend(long more) throws PatternException {
    if (states + more > MAX_STATES) {
      throw new PatternException(
          "this pattern needs more states than the limit of 2,000",
          "use * or + in place of a large count");
    }
    states += (int) more;
  }
}
