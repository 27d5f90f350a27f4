package org.minitri.grammar.internal.language;

import java.util.List;
import java.util.Optional;
import org.minitri.grammar.internal.wording.NounPhrases;

/** The patterns that tokens with the usual names usually have. Each is a guess. */
public final class UsualPatterns {
  private UsualPatterns() {}

  /**
   * Returns the pattern for a name such as {@code id}, {@code NUMBER} or {@code String-Literal}.
   */
  public static Optional<String> of(String tokenName) {
    List<String> words = NounPhrases.words(tokenName);
    String name =
        String.join("", words)
            .replaceFirst("^(tok|t_)|(?<=.)(literal|lit|constant|const|value|val|token)$", "");
    return Optional.ofNullable(
        switch (name) {
          case "id", "ident", "identifier", "name", "varname", "variable" ->
              "[A-Za-z_][A-Za-z0-9_]*";
          case "int", "integer", "intnum", "digits", "numeral" -> "[0-9]+";
          case "num", "number", "numeric" -> "[0-9]+(\\.[0-9]+)?";
          case "real", "float", "double", "decimal" -> "[0-9]+\\.[0-9]+";
          case "str", "string", "text" -> "\"([^\"\\\\\\r\\n]|\\\\.)*\"";
          case "char", "character" -> "'([^'\\\\\\r\\n]|\\\\.)'";
          default -> null;
        });
  }
}
