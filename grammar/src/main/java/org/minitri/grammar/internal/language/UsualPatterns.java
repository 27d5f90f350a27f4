package org.minitri.grammar.internal.language;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.internal.wording.NounPhrases;

/** The patterns that tokens with the usual names usually have. Each is a guess. */
public final class UsualPatterns {
  public static final String NAME = "[A-Za-z_][A-Za-z0-9_]*";
  public static final String INTEGER = "[0-9]+";
  public static final String NUMBER = "[0-9]+(\\.[0-9]+)?";

  /** Words that may start or end a name only to say that it is a token's. */
  private static final Set<String> AFFIXES =
      Set.of("t", "tk", "tok", "token", "k", "kw", "key", "keyword", "sym", "symbol");

  private UsualPatterns() {}

  /**
   * Returns the pattern for a name such as {@code id}, {@code NUMBER} or {@code String-Literal}.
   */
  public static Optional<String> of(String tokenName) {
    List<String> words = essentialWords(tokenName);
    String whole = String.join("", words);
    String literal = "literal|lit|constant|const|con|value|val";
    boolean leads = words.size() > 1 && words.get(0).matches(literal);
    String name =
        leads
            ? whole.substring(words.get(0).length())
            : whole.replaceFirst("(?<=.)(" + literal + ")$", "");
    return Optional.ofNullable(
        switch (name) {
          case "id", "iden", "ident", "identifier", "name", "varname", "variable" -> NAME;
          case "int", "integer", "intnum", "inum", "cint", "digits", "numeral" -> INTEGER;
          case "num", "number", "numeric", "constant", "literal" -> NUMBER;
          case "real", "float", "double", "decimal", "realnum", "floatnum", "fnum" ->
              "[0-9]+\\.[0-9]+";
          case "str", "string", "text" -> "\"([^\"\\\\\\r\\n]|\\\\.)*\"";
          case "char", "character" -> "'([^'\\\\\\r\\n]|\\\\.)'";
          case "bool", "boolean" -> name.equals(whole) ? null : "true|false";
          case "op", "operator", "binop" -> "[-+*\\/%]|[<>=]=?|!=";
          case "relop" -> "[<>=]=?|<>|!=";
          case "addop" -> "[-+]";
          case "mulop" -> "\\*|\\/";
          default -> null;
        });
  }

  /** Returns the words of a name, without those that only say that it is a token, as in T_ID. */
  public static List<String> essentialWords(String tokenName) {
    List<String> words = NounPhrases.words(tokenName);
    if (words.size() > 1 && (AFFIXES.contains(words.get(0)) || words.get(0).equals("op"))) {
      words.remove(0);
    }
    if (words.size() > 1 && AFFIXES.contains(words.get(words.size() - 1))) {
      words.remove(words.size() - 1);
    }
    return words;
  }
}
