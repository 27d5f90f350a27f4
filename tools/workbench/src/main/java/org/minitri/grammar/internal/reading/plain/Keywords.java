package org.minitri.grammar.internal.reading.plain;

import java.util.Locale;
import java.util.Set;

/** The words that languages often reserve. */
final class Keywords {
  private static final Set<String> USUAL =
      Set.of(
          ("program module import if then else elif elseif elsif fi endif while do od done for to downto repeat until loop switch case default of"
                  + " return break continue goto print println printf read write input output class extends struct record array function func fun procedure proc def"
                  + " var const let in type begin end call main new this assert true false null nil and or not div mod void bool boolean float double public static")
              .split(" "));

  private Keywords() {}

  static boolean isUsual(String word) {
    return USUAL.contains(word.toLowerCase(Locale.ROOT));
  }
}
