package org.minitri.grammar.internal.reading.plain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.internal.reader.GrammarLexer;
import org.minitri.grammar.internal.reader.TextCursor;
import org.minitri.grammar.internal.spelling.LookalikeSigns;

/** Surveys the lines of a text that look like the start of a rule, and tells which of them are. */
final class RuleHeads {
  static final String NUMBER =
      "\\(\\d++\\)|\\[\\d++]|\\d++(?:\\.\\d++)*+[.):]?+|(?:Rule |[RP])\\d++[.):](?!:|=)|[a-z]\\)";
  static final String ARROW =
      "[-–—−=]{1,4}+>|:: ?=(?:=(?= ))?|[⩴\u2190-\u21FF\u2794-\u27BF\u27F5-\u27FF\u2900-\u297F\u2B00-\u2B0D\u2B62\u2B95\uF0AE\uF0E0\\x{1F800}-\\x{1F8FF}]|∷=|<-(?= )";

  /** A weak arrow is a common terminal too, and common in prose. */
  static final Pattern HEAD =
      Pattern.compile(
          "(?:(?<number>"
              + NUMBER
              + "|[*-]\\h\\[[ xX]]|[•▪◦*+-](?=\\h))\\h*+)?"
              + "(?<name>[<⟨〈][^<>⟩〉|\\r\\n]{1,80}+[>⟩〉]['′’]*+|[\\p{L}_]\\w*+[^\\s\\h|\"]{0,60}?(?: \\p{L}[\\p{L}\\p{N}'-]{0,30}?){0,3}?)"
              + "(?<gap>[\\s\\h]*+)(?<arrow>"
              + ARROW
              + "|(?<weak>:=|::|[:≔]|=(?!(?<=\\S=) (?:->|→) )))");

  private static final Pattern WORD = Pattern.compile(TypedLexer.NAME);

  /** How many lines with a weak arrow count as much as one with a real arrow. */
  private static final int WEIGHT_OF_ARROW = 3;

  private static final int WORDS_OF_A_SENTENCE = 6;
  static final String TITLE =
      "(?i)(?:.* )?(?:grammar|e?bnf|rules|productions|(?:non-?)?terminals|tokens|keywords|notes?|examples?|author|date|symbols?|https?)";

  private final String text;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> withRealArrow = new HashSet<>();
  private final String mainArrow;
  private @Nullable Set<String> used;
  private int searches;

  RuleHeads(String text) {
    this.text = text;
    Map<String, Integer> weights = new LinkedHashMap<>();
    String heaviest = "";
    List<String> withBlanks = new ArrayList<>();
    for (TextCursor line = new TextCursor(text); line.skipBlanks(); line.skipLine()) {
      Matcher head = line.peek(HEAD);
      if (head != null && (!isWeak(head) || isOneWord(name(head)))) {
        names.add(name(head));
        if (!isWeak(head)) {
          withRealArrow.add(name(head));
        }
        String arrow = head.group("arrow");
        int weight = weights.getOrDefault(arrow, 0) + (isWeak(head) ? 1 : WEIGHT_OF_ARROW);
        weights.put(arrow, weight);
        heaviest = weight > weights.getOrDefault(heaviest, 0) ? arrow : heaviest;
      } else if (head != null
          && name(head).matches("[\\p{L} ]+")
          && head.group("arrow").equals("=")) {
        withBlanks.add(name(head));
      }
    }
    mainArrow = heaviest;
    if (mainArrow.equals("=")) {
      names.addAll(withBlanks); // ISO's names may have them.
    }
  }

  static String name(Matcher head) {
    return LookalikeSigns.inName(head.group("name"));
  }

  static boolean isWeak(Matcher head) {
    return head.group("weak") != null;
  }

  static boolean isOneWord(String name) {
    return WORD.matcher(name).matches();
  }

  /** Returns the names that may be heads. */
  Set<String> names() {
    return names;
  }

  boolean isFirst(String name) {
    return !names.isEmpty() && names.iterator().next().equals(name);
  }

  /** Returns the arrow that most rules have. */
  String mainArrow() {
    return mainArrow;
  }

  boolean hasMainArrow(Matcher head) {
    return head.group("arrow").equals(mainArrow);
  }

  /** Tells a rule from a title or a sentence, given what follows the arrow on its line. */
  boolean isRule(Matcher head, String body) {
    String name = name(head);
    if (name.contains(" ") && !name.startsWith("<")) {
      boolean mayBeUnused = !isWeak(head) && !isProse(body);
      return hasMainArrow(head) && names.contains(name) && (mayBeUnused || isUsed(name));
    }
    if (head.group("arrow").equals(":") && !hasMainArrow(head) && withRealArrow.contains(name)) {
      return false; // It explains the rule of that name.
    }
    if (!isWeak(head) || (names.contains(name) && isUsed(name))) {
      return true;
    }
    if (!names.contains(name)
        || (name.matches(TITLE)
            && head.group("arrow").equals(":")
            && head.group("gap").isEmpty())) {
      return false;
    }
    return hasMainArrow(head)
        ? (Character.isLowerCase(name.charAt(0)) && !body.matches("\\h*\\p{Lu}\\p{Ll}*+ .*"))
            || name.length() == 1
            || name.startsWith("<")
            || body.contains("|")
            || !isProse(body)
            || body.split("\\h+").length < WORDS_OF_A_SENTENCE
        : !isProse(body) && (head.group("arrow").equals(":=") || name.matches("(?i)<.*|program"));
  }

  /** Says whether a line that was not taken for a rule could yet be one that nothing uses. */
  boolean mayBeUnusedRule(Matcher head, String line) {
    return !name(head).matches(TITLE) && !isProse(line) && line.contains(" | ");
  }

  /** In prose, few words are heads, quoted terminals or signs. */
  boolean isProse(String line) {
    if (line.replaceAll(GrammarLexer.ANGLE_NAME, "").matches(".*\\p{IsHan}{2}.*")) {
      return true;
    }
    int symbols = 0;
    int others = 0;
    for (String word : line.strip().split("\\h+", -1)) {
      boolean plain = word.matches("[(*_]*+[\\p{L}\\p{N}][\\p{L}\\p{N}'’/-]*+[*_).,:;!?]*+");
      if (plain && !names.contains(word)) {
        others++;
      } else {
        symbols++;
      }
    }
    return others > 2 * symbols;
  }

  private boolean isUsed(String name) {
    if (!isOneWord(name)) {
      return ++searches <= TypedLexer.MAX_UNUSUAL_HEADS
          && text.indexOf(name) != text.lastIndexOf(name);
    }
    if (used == null) {
      used = wordsOfBodies();
    }
    return used.contains(name);
  }

  private Set<String> wordsOfBodies() {
    Set<String> words = new HashSet<>();
    for (TextCursor line = new TextCursor(text); line.skipBlanks(); line.skipLine()) {
      boolean goesOn = line.indent() > 0 || line.current() == '|';
      Matcher head = line.take(HEAD);
      if (head == null
          ? goesOn
          : hasMainArrow(head) || !isWeak(head) || words.contains(name(head))) {
        WORD.matcher(line.restOfLine())
            .results()
            .forEach(word -> words.add(LookalikeSigns.inName(word.group())));
      }
    }
    return words;
  }
}
