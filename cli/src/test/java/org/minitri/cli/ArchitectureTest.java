package org.minitri.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Holds the direction of dependencies. It stands here because the command sees every module. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.minitri");

  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("org.minitri.(**)")
        .should()
        .beFreeOfCycles()
        // GrammarReader was released beside the model, so that package must reach the reader.
        .ignoreDependency(
            resideInAPackage("org.minitri.grammar"),
            resideInAnyPackage("..grammar.internal.reader", "..grammar.internal.inheritance"))
        .check(CLASSES);
  }

  @Test
  void theFrontEndNeverDependsOnAToolOrTheCommand() {
    DescribedPredicate<JavaClass> outside = builtIn("tools").or(builtIn("cli"));
    assertThat(CLASSES).anyMatch(builtIn("tools"));
    noClasses().that(not(outside)).should().dependOnClassesThat(outside).check(CLASSES);
  }

  /** Goes by the folder, since the workbench's packages lie among those of the grammar module. */
  private static DescribedPredicate<JavaClass> builtIn(String folder) {
    String path = Path.of(System.getProperty("minitri.root"), folder).toUri().getPath();
    return describe(
        "are built in " + folder,
        type ->
            type.getSource()
                .filter(source -> source.getUri().getSchemeSpecificPart().contains(path))
                .isPresent());
  }
}
