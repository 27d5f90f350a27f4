package org.minitri.skeleton.internal.text;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.minitri.grammar.internal.wording.NounPhrases;

/** The words of a name or a mark in a grammar, from which Java's names are made. */
public record Words(List<String> all) {
  private static final String MARKS = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
  private static final List<String> NAMES_OF_MARKS =
      List.of(
          "bang",
          "quote",
          "hash",
          "dollar",
          "percent",
          "ampersand",
          "prime",
          "left paren",
          "right paren",
          "star",
          "plus",
          "comma",
          "minus",
          "dot",
          "slash",
          "colon",
          "semicolon",
          "less",
          "equal",
          "greater",
          "question",
          "at",
          "left bracket",
          "backslash",
          "right bracket",
          "caret",
          "underscore",
          "backquote",
          "left brace",
          "bar",
          "right brace",
          "tilde");
  private static final Map<String, String> COMPOUND_MARKS =
      Map.of(
          ":=", "becomes",
          "->", "arrow",
          "<-", "left arrow",
          "=>", "double arrow",
          "!=", "not equal",
          "...", "ellipsis");

  /** These marks only join the words of a name, as in {@code <single-Command>}. */
  private static final Pattern JOINER = Pattern.compile("[-_ .<>]");

  /** Splits a name or a spelling. The result has a word, and starts with a letter. */
  public static Words of(String name) {
    String plain =
        Normalizer.normalize(name.replace("ß", "ss"), Normalizer.Form.NFD)
            .replaceAll("(?<=\\p{ASCII})\\p{M}+", "");
    plain = Normalizer.normalize(COMPOUND_MARKS.getOrDefault(name, plain), Normalizer.Form.NFC);
    if (plain.codePoints().anyMatch(Character::isLetterOrDigit)) {
      plain = JOINER.matcher(plain).replaceAll(" ");
    }
    List<String> words =
        NounPhrases.words(plain.codePoints().mapToObj(Words::spelt).collect(joining()));
    if (words.isEmpty() || !Character.isLetter(words.get(0).charAt(0))) {
      words.add(0, "token");
    }
    return new Words(words);
  }

  private static String spelt(int c) {
    if (c == ' ' || (Character.isBmpCodePoint(c) && Character.isLetterOrDigit(c))) {
      return Character.toString(c);
    }
    int mark = MARKS.indexOf(c);
    String name = mark >= 0 ? NAMES_OF_MARKS.get(mark) : Character.getName(c);
    return name == null ? " " : " " + name + " ";
  }

  /** Returns the words for a construct that is known by one of its first tokens. */
  public static Words ofOpening(String token) {
    return of(
        switch (token) {
          case "(" -> "parenthesized";
          case "[" -> "bracketed";
          case "{", "begin" -> "block";
          case ":=" -> "assign";
          default -> token;
        });
  }

  /** Returns a name as that of a type. One that already looks like it is left alone. */
  public static String typeName(String name) {
    return name.matches("[A-Z][A-Za-z0-9]*") ? name : of(name).pascal();
  }

  /** Returns {@code SingleCommand}. */
  public String pascal() {
    return all.stream()
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(joining());
  }

  /** Returns {@code singleCommand}. */
  public String camel() {
    return all.get(0) + new Words(all.subList(1, all.size())).pascal();
  }

  /** Returns {@code SINGLE_COMMAND}. A script without capitals gets some, to differ from camel. */
  public String constant() {
    String name = String.join("_", all).toUpperCase(Locale.ROOT);
    return Character.isUpperCase(name.charAt(0)) ? name : "THE_" + name;
  }

  public String last() {
    return all.get(all.size() - 1);
  }

  /** Returns the English plural of a name. */
  public static String plural(String name) {
    if (name.matches(".*[^aeiou]y")) {
      return name.substring(0, name.length() - 1) + "ies";
    }
    if (name.matches(".*(ss|x|ch|sh)")) {
      return name + "es";
    }
    return name.endsWith("s") ? name + "List" : name + "s";
  }

  /** Returns the last words that all of some names share, if each has more than those. */
  public static Optional<String> sharedEnding(Collection<String> names) {
    List<List<String>> split = names.stream().map(name -> of(name).all).toList();
    Optional<String> shared = Optional.empty();
    for (int count = 1; split.size() > 1; count++) {
      Set<List<String>> endings = new HashSet<>();
      for (List<String> words : split) {
        endings.add(words.subList(Math.max(0, words.size() - count), words.size()));
        if (words.size() <= count || endings.size() > 1) {
          return shared;
        }
      }
      shared = Optional.of(new Words(endings.iterator().next()).pascal());
    }
    return shared;
  }
}
