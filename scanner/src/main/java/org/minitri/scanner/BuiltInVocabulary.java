package org.minitri.scanner;

import java.util.ArrayList;
import java.util.List;
import org.minitri.scanner.internal.CommentForm;
import org.minitri.scanner.internal.ScannedText;
import org.minitri.scanner.internal.SpellingIndex;
import org.minitri.scanner.internal.TokenBuffer;
import org.minitri.scanner.internal.TokenType;
import org.minitri.scanner.internal.Vocabulary;
import org.minitri.source.Source;

/** A built-in language's vocabulary: a terminal is the ordinal of a {@link TokenKind}. */
final class BuiltInVocabulary extends Vocabulary {
  /** Each is built on first use, because most runs need only one. */
  private static final class MiniTriangle {
    static final BuiltInVocabulary INSTANCE = new BuiltInVocabulary(Language.MINI_TRIANGLE);
  }

  private static final class Triangle {
    static final BuiltInVocabulary INSTANCE = new BuiltInVocabulary(Language.TRIANGLE);
  }

  private final Language language;
  private final CharacterClasses classes;
  private final SpellingIndex fixedSpellings;
  private final FastPath fastPath;

  static BuiltInVocabulary of(Language language) {
    return language == Language.TRIANGLE ? Triangle.INSTANCE : MiniTriangle.INSTANCE;
  }

  private BuiltInVocabulary(Language language) {
    super(language.toString(), types(), List.of(CommentForm.toLineEnd("!")));
    this.language = language;
    this.classes = new CharacterClasses(language);
    this.fixedSpellings = SpellingIndex.ofFixedSpellings(this);
    this.fastPath = new FastPath(classes);
  }

  private static List<TokenType> types() {
    List<TokenType> types = new ArrayList<>();
    for (TokenKind kind : Tokens.KINDS) {
      types.add(new TokenType(kind.symbol(), kind.description(), kind.hasFixedSpelling()));
    }
    return types;
  }

  @Override
  public Tokens scan(Source source) {
    ScannedText text = new ScannedText(source, this, fixedSpellings);
    fastPath.scan(text, new Scanner(classes, text));
    return (Tokens) text.finish();
  }

  /** Gives the same tokens as {@link #scan}, with {@link Scanner} alone. */
  Tokens scanWithoutFastPath(Source source) {
    ScannedText text = new ScannedText(source, this, fixedSpellings);
    new Scanner(classes, text).scanUpTo(0, text.bytes().length);
    return (Tokens) text.finish();
  }

  @Override
  public boolean canStartWith(char character) {
    return character < 0x80 && classes.of((byte) character) != CharacterClasses.OTHER;
  }

  @Override
  public String sampleSpelling(int terminal) {
    return switch (Tokens.KINDS[terminal]) {
      case IDENTIFIER -> "a";
      case INTEGER_LITERAL -> "0";
      case CHARACTER_LITERAL -> "'a'";
      case OPERATOR -> "+";
      default -> type(terminal).symbol();
    };
  }

  @Override
  public String whyUnfinished(String illegalSpelling) {
    return illegalSpelling.startsWith("'") && canStartWith('\'')
        ? "a character literal is one character between single quotes"
        : "";
  }

  @Override
  public boolean has(int terminal) {
    return Tokens.KINDS[terminal].isIn(language);
  }

  @Override
  protected Tokens sequenceOf(TokenBuffer tokens) {
    return new Tokens(tokens, language);
  }
}
