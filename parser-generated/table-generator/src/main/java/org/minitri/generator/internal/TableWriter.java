package org.minitri.generator.internal;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.minitri.ast.Node;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.StackSymbols;
import org.minitri.scanner.Language;
import org.minitri.scanner.TokenKind;

/** Writes a built-in language's table as a class: its constants, its rows, and its node builder. */
final class TableWriter {
  private static final String PACKAGE = "org.minitri.parser.generated.internal";

  private final LanguageDefinition language;
  private final PredictionTable table;
  private final JavaNames names;

  TableWriter(LanguageDefinition language) {
    this.language = language;
    this.table = language.table();
    this.names = new JavaNames(language);
  }

  JavaFile write(Language builtIn, String className) {
    ClassName self = ClassName.get(PACKAGE, className);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(self)
            .addModifiers(FINAL)
            .superclass(ClassName.get(PACKAGE, "BuiltInTable"))
            .addJavadoc(
                "Generated from $L. Edit that file, not this one.\n",
                Path.of(language.merged().written().source().name()).getFileName());
    for (int i = 0; i < table.rowCount(); i++) {
      type.addField(constant(StackSymbols.NONTERMINAL + i, "NONTERMINAL", i));
    }
    for (int i = 0; i < table.labels().size(); i++) {
      type.addField(constant(StackSymbols.LABEL + i, "LABEL", i));
    }
    ClassName tableLanguage = ClassName.get(PACKAGE, "TableLanguage");
    type.addField(
        FieldSpec.builder(tableLanguage, "LANGUAGE", STATIC, FINAL)
            .initializer("new $T(table(), new $T())", tableLanguage, self)
            .build());
    type.addMethod(tableMethod(builtIn)).addMethod(buildMethod());
    return JavaFile.builder(PACKAGE, type.build())
        .addStaticImport(TokenKind.class, "*")
        .skipJavaLangImports(true)
        .build();
  }

  private FieldSpec constant(int symbol, String range, int number) {
    return FieldSpec.builder(int.class, names.of(symbol), PRIVATE, STATIC, FINAL)
        .initializer("$T.$L + $L", StackSymbols.class, range, number)
        .build();
  }

  private MethodSpec tableMethod(Language builtIn) {
    RowWriter rows = new RowWriter(table, names);
    List<CodeBlock> labels = new ArrayList<>();
    table.labels().forEach(label -> labels.add(CodeBlock.of("$S", label)));
    return MethodSpec.methodBuilder("table")
        .addModifiers(PRIVATE, STATIC)
        .returns(PredictionTable.class)
        .addCode(
            "return new $T(\n$>$T.$L.vocabulary(),\n$L,\n$T.of($L),\n\n$L$<);\n",
            PredictionTable.class,
            Language.class,
            builtIn.name(),
            names.of(table.start()),
            List.class,
            CodeBlock.join(labels, ",$W"),
            table.rows().stream().map(rows::write).collect(CodeBlock.joining(",\n\n")))
        .build();
  }

  private MethodSpec buildMethod() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("build")
            .addAnnotation(Override.class)
            .addModifiers(PUBLIC)
            .returns(Node.class)
            .addParameter(int.class, "label")
            .addParameter(ClassName.get(PACKAGE, "ValueStack"), "values")
            .addParameter(long.class, "span")
            .addCode("return switch (label) {\n$>");
    for (int i = 0; i < table.labels().size(); i++) {
      method.addCode(
          "case $L -> $L;\n",
          names.of(StackSymbols.LABEL + i),
          NodeKinds.construction(names.record(table.labels().get(i))));
    }
    return method
        .addCode(
            "default -> throw new IllegalArgumentException($S + label);\n$<};\n", "not a label: ")
        .build();
  }
}
