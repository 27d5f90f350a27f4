package org.minitri.repair.internal.language;

import static java.util.Objects.requireNonNull;
import static org.minitri.grammar.internal.table.StackSymbols.isLabel;
import static org.minitri.grammar.internal.table.StackSymbols.isNonterminal;
import static org.minitri.grammar.internal.table.StackSymbols.isTerminal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.Row;
import org.minitri.scanner.internal.Vocabulary;

/** The part that each kind of token plays in a language, as its table shows. */
public final class TokenRoles {
  private static final String OPENING_BRACKETS = "([{";
  private static final String CLOSING_BRACKETS = ")]}";
  private static final String OPERATOR_CHARACTERS = "+-*/<>=!&|%^#\\@?";
  private static final int DEEPEST_GROUP = 3;

  private final PredictionTable table;
  private final Vocabulary vocabulary;
  private final int name;
  private final BitSet operators = new BitSet();
  private final BitSet separators = new BitSet();
  private final BitSet phraseStarters = new BitSet();
  private final BitSet connectives = new BitSet();
  private final BitSet declarers = new BitSet();
  private final BitSet openers = new BitSet();
  private final BitSet closers = new BitSet();
  private final BitSet lastOfProductions = new BitSet();

  /** For each token that opens a block, the one that closes it. */
  private final Map<Integer, Integer> blocks = new HashMap<>();

  public TokenRoles(PredictionTable table) {
    this.table = table;
    this.vocabulary = table.vocabulary();
    this.name = findName();
    phraseStarters.or(table.row(table.start()).first());
    for (Row row : table.rows()) {
      if (row.hasSeparator()) {
        separators.or(row.first());
      } else if (row.isPhrase() || row.itemFirst() != null) {
        phraseStarters.or(row.first());
      }
      for (Row.Entry entry : row.entries()) {
        study(symbolsOf(entry));
      }
    }
    for (int terminal = 0; terminal < vocabulary.illegal(); terminal++) {
      studySpelling(terminal);
    }
    phraseStarters.andNot(separators);
    connectives.or(separators);
  }

  private int findName() {
    for (String sample : List.of("x", "X", "xyz")) {
      int terminal = vocabulary.terminalSpelt(sample);
      if (terminal != vocabulary.illegal() && !isFixed(terminal)) {
        return terminal;
      }
    }
    return vocabulary.illegal();
  }

  private void study(int[] production) {
    for (int i = 1; i < production.length; i++) {
      if (isFixed(production[i])) {
        connectives.set(production[i]);
      }
    }
    int last = production.length - 1;
    if (last < 1) {
      return;
    }
    if (isFixed(production[last])) {
      lastOfProductions.set(production[last]);
    }
    if (isKeyword(production[0]) && production[1] == name) {
      declarers.set(production[0]);
    }
    if (isKeyword(production[last]) && isNonterminal(production[last - 1])) {
      closers.set(production[last]);
    }
    if (isKeyword(production[0]) && endsInKeyword(production, 0)) {
      openers.set(production[0]);
    }
    if (isBlock(production)) {
      blocks.put(production[0], production[last]);
    }
  }

  private static int[] symbolsOf(Row.Entry entry) {
    return IntStream.of(entry.rightHandSide()).filter(part -> !isLabel(part)).toArray();
  }

  /** Looks into a last group too, as in {@code "if" E "then" C ("end" | "else" C "end")}. */
  private boolean endsInKeyword(int[] production, int nesting) {
    if (production.length == 0 || nesting > DEEPEST_GROUP) {
      return false;
    }
    int last = production[production.length - 1];
    return isTerminal(last)
        ? isKeyword(last)
        : !table.row(last).opensFrame()
            && table.row(last).entries().stream()
                .allMatch(entry -> endsInKeyword(symbolsOf(entry), nesting + 1));
  }

  /** A block is two words or braces around nothing but phrases, which may be blocks again. */
  private boolean isBlock(int[] production) {
    int last = production.length - 1;
    boolean nests = false;
    for (int i = 1; i < last; i++) {
      if (!isNonterminal(production[i])) {
        return false;
      }
      nests |= isFixed(production[0]) && table.row(production[i]).first().get(production[0]);
    }
    return nests && (isKeyword(production[last]) || is(production[last], "}"));
  }

  /** People read brackets, operators, ',' and ';' alike in every language. */
  private void studySpelling(int terminal) {
    String spelling = isFixed(terminal) ? symbol(terminal) : vocabulary.sampleSpelling(terminal);
    if (isOpeningBracket(terminal)) {
      openers.set(terminal);
    } else if (isOneOf(terminal, CLOSING_BRACKETS)) {
      closers.set(terminal);
    } else if (isOneOf(terminal, ",;")) {
      separators.set(terminal);
    } else if (spelling.chars().allMatch(c -> OPERATOR_CHARACTERS.indexOf(c) >= 0)) {
      operators.set(terminal, !separators.get(terminal));
    }
    if (isFixed(terminal) && !phraseStarters.get(terminal)) {
      connectives.set(terminal);
    }
  }

  /** Returns the terminal of a name, or the illegal one if the language has no names. */
  public int name() {
    return name;
  }

  /** Returns the spelling of a keyword or a mark, and otherwise the empty string. */
  public String symbol(int terminal) {
    return isFixed(terminal) ? vocabulary.type(terminal).symbol() : "";
  }

  public String description(int terminal) {
    return vocabulary.type(terminal).description();
  }

  public boolean is(int terminal, String symbol) {
    return symbol(terminal).equalsIgnoreCase(symbol);
  }

  /** Tells whether a terminal is a mark of one character, and that is among some. */
  public boolean isOneOf(int terminal, String marks) {
    return symbol(terminal).length() == 1 && marks.contains(symbol(terminal));
  }

  /** Tells whether a stack symbol is a keyword or a mark. */
  public boolean isFixed(int symbol) {
    return isTerminal(symbol) && vocabulary.type(symbol).hasFixedSpelling();
  }

  public boolean isKeyword(int symbol) {
    return isTerminal(symbol) && vocabulary.type(symbol).isKeyword();
  }

  public boolean isOperator(int terminal) {
    return operators.get(terminal);
  }

  /** Tells whether a terminal stands between the items of a list, or after each. */
  public boolean isSeparator(int terminal) {
    return separators.get(terminal);
  }

  public List<Integer> separators() {
    return separators.stream().boxed().toList();
  }

  /** Tells whether a keyword or a mark goes on with a construct, as 'then', ':=' and 'end' do. */
  public boolean isConnective(int terminal) {
    return connectives.get(terminal);
  }

  /** Tells whether a terminal is the last of some construct, as ';' is in C. */
  public boolean endsProduction(int terminal) {
    return lastOfProductions.get(terminal);
  }

  public boolean startsPhrase(int terminal) {
    return phraseStarters.get(terminal);
  }

  /** Tells whether a keyword starts a construct and has a name next, as 'var' does. */
  public boolean declaresName(int terminal) {
    return declarers.get(terminal);
  }

  /** Tells whether a terminal starts a construct that a {@linkplain #isCloser closer} ends. */
  public boolean isOpener(int terminal) {
    return openers.get(terminal);
  }

  public boolean isOpeningBracket(int terminal) {
    return isOneOf(terminal, OPENING_BRACKETS);
  }

  /** Tells whether a terminal is a closing bracket, or a keyword that ends a construct. */
  public boolean isCloser(int terminal) {
    return closers.get(terminal);
  }

  /** Tells whether a closer ends a construct that is laid out over lines, as 'end' does. */
  public boolean closesLines(int terminal) {
    return isCloser(terminal) && (isKeyword(terminal) || blocks.containsValue(terminal));
  }

  public boolean areBrackets(int opener, int closer) {
    return isOpeningBracket(opener)
        && isOneOf(closer, CLOSING_BRACKETS)
        && OPENING_BRACKETS.indexOf(symbol(opener)) == CLOSING_BRACKETS.indexOf(symbol(closer));
  }

  public boolean opensBlock(int terminal) {
    return blocks.containsKey(terminal);
  }

  public List<Integer> blockOpeners() {
    return blocks.keySet().stream().sorted().toList();
  }

  public int closerOfBlock(int opener) {
    return requireNonNull(blocks.get(opener));
  }

  /** Returns the one token that opens what a closer ends, if it is a block's. */
  public Optional<Integer> openerOfBlock(int closer) {
    return blockOpeners().stream().filter(opener -> closerOfBlock(opener) == closer).findFirst();
  }

  /** Tells whether a missing token belongs with the one before it, rather than with the next. */
  public boolean followsItsNeighbour(int terminal) {
    return isConnective(terminal) || opensBlock(terminal) || isOneOf(terminal, "([");
  }
}
