package org.minitri.differential;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.parser.internal.TreeParser;
import org.minitri.source.Source;

/**
 * An oracle for one language, built in or loaded.
 *
 * @param reference gives the trees that guide the shrinking
 * @param command the other parser, if each check starts a process
 */
record BoundOracle(
    LanguageUnderTest language,
    TreeParser reference,
    Function<Source, Optional<Difference>> check,
    Function<Source, String> show,
    @Nullable ParserCommand command) {

  Source program(String text) {
    return Source.of("case" + language.extension(), text);
  }
}
