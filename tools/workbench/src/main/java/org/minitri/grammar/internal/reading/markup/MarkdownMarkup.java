package org.minitri.grammar.internal.reading.markup;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.minitri.grammar.internal.reader.GrammarLexer;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Span;

/**
 * Turns Markdown into plain text. A code block stays as it is. Elsewhere the markup goes, and what
 * is bold or set as code is taken for a terminal.
 */
public final class MarkdownMarkup {
  /** The line that is left of a fence or a heading. Nothing reaches across it. */
  public static final String BREAK = "```";

  private static final Pattern FENCE =
      Pattern.compile(
          "(?m)(?:```++|^\\h*+~~~++)\\h*+[\\w+#{}.-]*+\\h*+$|</?pre>(?:<code>)?|</code></pre>");

  /** A fence, or whatever else in one match is best replaced at once. */
  private static final Pattern BLOCK_MARKUP =
      Pattern.compile(
          "(?m)"
              + FENCE.pattern()
              + "|^#{1,6}+.*+|^\\h*+>(?:\\h|(?=\\p{L}))|^\\h*+\\|.*\\|\\h*+$|^\\h*+[*+]\\h(?=[*`_])");

  private static final String BOLD =
      "\\*\\*(?<bold>(?:\\\\.|[^\\s*])(?:\\\\.|[^*\\r\\n]){0,99}+|\\*)\\*\\*|<b>(?<htmlBold>[^\\r\\n]{1,99}?)</b>";
  private static final String CODE =
      "`{1,3}+(?<code>[^`\\r\\n]++)(?:`(?=`[^`\\s]{1,60}+`)|`{1,3}+)";

  /** A star after a symbol or a bracket repeats it, and starts nothing. */
  private static final String ITALIC =
      "(?<![\\w*)\\]}>\"'\\\\])(?<mark>[*_])"
          + "(?<italic>[\\p{L}<\\\\][^*\\s]{0,60}?(?: [\\w-]{1,30}+){0,3}?)\\k<mark>(?![\\p{L}\\p{N}])";

  private static final String LINK = "\\[(?<link>[^\\[\\]\\r\\n]{1,99}+)]\\(#[^()\\s]*+\\)";
  private static final String ESCAPE = "\\\\(?<escaped>[\\p{Punct}&&[^\\\\\"']])|&#?\\w{2,8}+;";
  private static final String LAYOUT =
      "<br\\h?/?>\\h*+\\R?|</?(?:i|em|sub|sup|code|tt|p|u)>|(?<![|\\\\]\\h?)\\\\$";
  private static final Pattern INLINE_MARKUP =
      Pattern.compile(
          "(?m)" + String.join("|", FENCE.pattern(), BOLD, CODE, ITALIC, LINK, ESCAPE, LAYOUT));
  private static final Pattern HTML_COMMENT = Pattern.compile("(?sm)^<!--(?:(?!<!--|-->).)*+-->");
  private static final Pattern ENTITY = Pattern.compile("&(?:lt|gt|amp|quot|rarr|epsilon);");
  private static final Pattern ARROW =
      Pattern.compile("(?:::=|->|→|&rarr;|\\\\to\\b|\\\\rightarrow)");
  private static final Pattern WHOLE_RULE =
      Pattern.compile("\\h*+(?:\\|\\h++\\S|\\S.{0,60}?\\h*+" + ARROW.pattern() + ").*+");
  private static final Pattern ARROW_AHEAD =
      Pattern.compile("[\\h*_`|]*+(?:" + ARROW.pattern() + "|:=|[:=]\\h)");

  private static final Pattern MARKED_WORD = Pattern.compile("(`|\\*\\*)([^\\s`*]{1,60}+)\\1");

  private final Set<String> heads = new HashSet<>();
  private final boolean boldIsForNonterminals;
  private boolean inCode;

  private MarkdownMarkup(String text) {
    Matcher head =
        Pattern.compile(
                "(?m)^[^\\p{L}\\r\\n]{0,20}+(\\p{L}[\\w' -]{0,60}+)[\\\\>]*+"
                    + ARROW_AHEAD.pattern())
            .matcher(text.replace("->", "→"));
    head.results().forEach(match -> heads.add(match.group(1).strip()));
    List<MatchResult> marked = MARKED_WORD.matcher(text).results().toList();
    if (4 * countHeads(marked) < marked.size()) {
      heads.clear(); // The few that are marked are keywords of the same spelling.
    }
    List<MatchResult> bold = marked.stream().filter(word -> word.group(1).equals("**")).toList();
    boldIsForNonterminals = 3 * countHeads(bold) > 2L * bold.size();
  }

  private long countHeads(List<MatchResult> marked) {
    return marked.stream().filter(word -> heads.contains(word.group(2))).count();
  }

  /** Returns the text of each code block. */
  public static List<Span> codeBlocks(String text) {
    List<MatchResult> fences = FENCE.matcher(text).results().toList();
    return IntStream.range(0, fences.size() / 2)
        .mapToObj(i -> new Span(fences.get(2 * i).end(), fences.get(2 * i + 1).start()))
        .toList();
  }

  public static MappedText remove(MappedText markdown) {
    MappedText blocks =
        markdown
            .replace(HTML_COMMENT, comment -> "")
            .replace(BLOCK_MARKUP, new MarkdownMarkup("")::plainBlock);
    return blocks
        .replace(INLINE_MARKUP, new MarkdownMarkup(blocks.text())::plainInline)
        .replace(ENTITY, entity -> StringEscapeUtils.unescapeHtml4(entity.group()));
  }

  private String plainBlock(MatchResult match) {
    String markup = match.group();
    if (FENCE.matcher(markup).matches()) {
      inCode = !inCode;
      return "\n" + BREAK + "\n";
    } else if (inCode) {
      return markup;
    } else if (markup.startsWith("#")) {
      return "\n" + BREAK + "\n" + BREAK + "\n";
    } else if (markup.strip().startsWith("|")) {
      return tableRow(markup);
    }
    return markup.contains(">") ? "" : "- ";
  }

  /**
   * A row is a rule if it has an arrow, or a name in angle brackets as its first cell. Unless its
   * bars are escaped, those after the arrow stand between alternatives.
   */
  private static String tableRow(String row) {
    if (row.matches("[\\h|]++|\\h*+\\|\\h*+[:-][\\h|:-]++")) {
      return "";
    }
    List<String> cells =
        Stream.of(row.split("(?<!\\\\)\\|"))
            .map(String::strip)
            .filter(cell -> !cell.isEmpty())
            .toList();
    if (cells.size() == 1 && row.matches("\\h*+\\|\\h*+\\|.*") && !ARROW.matcher(row).find()) {
      return "  | " + cells.get(0).replaceFirst("^\\\\\\|", ""); // A further alternative.
    }
    boolean hasArrow =
        ARROW.matcher(row).find() || (cells.size() > 1 && cells.get(1).startsWith("= "));
    if (row.contains("\\|") || (hasArrow && cells.size() < 3)) {
      return String.join(" ", cells);
    }
    if (cells.size() < 2 || !(hasArrow || cells.get(0).matches(GrammarLexer.ANGLE_NAME))) {
      return row;
    }
    int body = ARROW.matcher(cells.get(1)).find() && !cells.get(1).contains(" ") ? 2 : 1;
    return String.join(" ", cells.subList(0, body))
        + (hasArrow ? " " : " → ")
        + String.join(" | ", cells.subList(body, cells.size()));
  }

  private String plainInline(Matcher match) {
    String markup = match.group();
    inCode ^= markup.equals(BREAK);
    if (inCode || markup.equals(BREAK)) {
      return markup;
    }
    String code = match.group("code");
    if (code != null) {
      return marked(code);
    }
    String bold = match.group("bold") != null ? match.group("bold") : match.group("htmlBold");
    if (bold != null && boldIsForNonterminals && bold.matches("\\p{L}+")) {
      return bold; // Quotes would hide that it is misspelt.
    } else if (bold != null) {
      return marked(unescape(bold.length() > 2 ? bold.replace("`", "") : bold));
    }
    for (String plain : List.of("italic", "link", "escaped")) {
      if (match.group(plain) != null) {
        return unescape(match.group(plain));
      }
    }
    return markup.startsWith("&")
        ? StringEscapeUtils.unescapeHtml4(markup)
        : markup.startsWith("<br") ? "\n" : "";
  }

  private static String unescape(String text) {
    return StringEscapeUtils.unescapeHtml4(text.replaceAll("\\\\(\\p{Punct})", "$1"));
  }

  /** Some people mark the terminals, and others the nonterminals. */
  private String marked(String content) {
    boolean isHead =
        heads.contains(content.strip()) || content.matches("<\\p{L}.*>|[\"'].+[\"']|::=|→");
    return isHead
            || WHOLE_RULE.matcher(content).matches()
            || EpsilonSpellings.canMean(content)
            || content.equals("empty")
        ? content
        : asTerminals(content);
  }

  static String asTerminals(String words) {
    return Stream.of(words.strip().split("\\h++")).map(Quotes::quote).collect(joining(" "));
  }
}
