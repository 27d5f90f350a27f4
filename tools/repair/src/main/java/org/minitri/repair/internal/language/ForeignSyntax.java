package org.minitri.repair.internal.language;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.repair.internal.search.CostScale;
import org.minitri.repair.internal.search.Repair.Cause;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/**
 * A way of writing that comes from another language. It is found by its text, and tried like any
 * other repair, so it is reported only where reading it that way lets the parse go on.
 *
 * <p>In its texts, {@code $0} is what was matched and {@code $1} a group; {@code $L} is the
 * language's name, and {@code $C} the mark that starts its comments. {@code $$} is a dollar sign.
 */
public final class ForeignSyntax {
  /** In a reading, stands for a name that is not known. */
  public static final String HOLE = "HOLE";

  /** The reading that takes the matched text, as it is, for one name. */
  public static final String AS_A_NAME = "(a name)";

  /** The fix that writes the reading. */
  public static final String AS_READ = "(as read)";

  private final String code;
  private final Pattern pattern;
  private final List<String> readings;
  private String message = "";
  private String help = "";
  private @Nullable String fix;
  private int cost = CostScale.LEAST;
  private Cause cause = Cause.FOREIGN_SYNTAX;
  private List<String> unreserved = List.of();
  private Predicate<LanguageProbe> condition = language -> true;

  /**
   * Starts an entry, which chained calls fill in. After that nobody changes it.
   *
   * @param pattern its text, from the start of a token or of a comment
   * @param readings the ways to read it, as program text
   */
  public ForeignSyntax(String code, String pattern, String... readings) {
    this.code = code;
    this.pattern = Pattern.compile(pattern);
    this.readings = List.of(readings);
  }

  public ForeignSyntax says(String message, String help) {
    this.message = message;
    this.help = help;
    return this;
  }

  /** Gives the text that replaces the match. Without one, a person must rewrite it. */
  public ForeignSyntax fixedBy(String fix) {
    this.fix = fix;
    return this;
  }

  public ForeignSyntax costing(int cost) {
    this.cost = cost;
    return this;
  }

  /** Marks this as a part of a whole construct that the language lacks. */
  public ForeignSyntax asConstruct() {
    this.cause = Cause.UNKNOWN_CONSTRUCT;
    return this;
  }

  /** Keeps this to the languages of which its message and its help are true. */
  public ForeignSyntax where(Predicate<LanguageProbe> condition) {
    this.condition = this.condition.and(condition);
    return this;
  }

  /** Keeps this to the languages in which none of some texts is a keyword or a mark. */
  public ForeignSyntax unlessReserved(String... texts) {
    this.unreserved = List.of(texts);
    return this;
  }

  public Pattern pattern() {
    return pattern;
  }

  public List<String> readings() {
    return readings;
  }

  public int cost() {
    return cost;
  }

  public Cause cause() {
    return cause;
  }

  public boolean holdsIn(LanguageProbe language) {
    return condition.test(language);
  }

  public boolean isReserved(MatchResult found, LanguageProbe language) {
    return unreserved.stream().anyMatch(text -> language.reserves(fill(text, found, language)));
  }

  /** Returns the error for one reading of a match, with its fix. */
  public Diagnostic error(MatchResult found, String reading, LanguageProbe language) {
    Span span = new Span(found.start(), found.end());
    Diagnostic error =
        Diagnostic.error(code, fill(message, found, language), span)
            .withHelp(fill(help, found, language));
    if (fix == null) {
      return error;
    }
    String replacement = fill(fix.equals(AS_READ) ? reading : fix, found, language);
    return error.withFix(List.of(new Edit(span, replacement)));
  }

  public static String fill(String template, MatchResult found, LanguageProbe language) {
    StringBuilder filled = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      if (template.charAt(i) != '$') {
        filled.append(template.charAt(i));
        continue;
      }
      char name = template.charAt(++i);
      filled.append(
          switch (name) {
            case '$' -> "$";
            case 'L' -> language.table().vocabulary().languageName();
            case 'C' -> language.lineComments().get(0);
            default -> Objects.requireNonNullElse(found.group(name - '0'), "");
          });
    }
    return filled.toString();
  }
}
