package org.minitri.lab.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.minitri.lab.internal.BuiltInLabLanguage;
import org.minitri.lab.internal.Lab;
import org.minitri.skeleton.internal.text.Template;

/**
 * Fills in the files under {@code templates/}, whose sections may test a lab's kind and language.
 */
final class LabTemplates {
  private LabTemplates() {}

  static String fill(String name, Lab lab, Map<String, String> more) {
    Template template =
        new Template()
            .with("lab", lab.kind().toString())
            .with("language", lab.language().toString())
            .when(lab.kind().toString(), true);
    if (lab.language() instanceof BuiltInLabLanguage builtIn) {
      template.with("LANGUAGE", builtIn.language().name()).with("Rules", builtIn.rulesClass());
      template.when("builtIn", true).when(builtIn.word(), true);
    }
    more.forEach(template::with);
    try (InputStream in =
        requireNonNull(LabTemplates.class.getResourceAsStream("templates/" + name), name)) {
      return template.fill(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
