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
import java.util.List;
import org.minitri.ast.Node;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.scanner.TokenKind;

/** Writes a subclass of {@code ParseTable}: its constants, its rows, and its node builder. */
final class TableWriter {
  private static final String PACKAGE = "org.minitri.parser.generated.internal";
  private static final ClassName SYMBOLS = ClassName.get(PACKAGE, "Symbols");

  private final Grammar grammar;
  private final Constants constants;
  private final RowWriter rows;

  TableWriter(Analysis analysis, Marks marks) {
    this.grammar = analysis.grammar();
    this.constants = new Constants(grammar);
    this.rows = new RowWriter(analysis, marks, constants);
  }

  JavaFile write(String className) {
    ClassName self = ClassName.get(PACKAGE, className);
    TypeSpec.Builder table =
        TypeSpec.classBuilder(self)
            .addModifiers(FINAL)
            .superclass(ClassName.get(PACKAGE, "ParseTable"));
    table.addJavadoc(
        "Generated from $L. Edit that file, not this one.\n",
        Path.of(grammar.source().name()).getFileName());

    List<Nonterminal> heads = grammar.nonterminals();
    MethodSpec constructor = constructor(heads);
    addConstants(table, heads.stream().map(Constants::name).toList(), "NONTERMINAL");
    addConstants(
        table, constants.labels().keySet().stream().map(Constants::labelName).toList(), "LABEL");

    table.addField(
        FieldSpec.builder(self, "INSTANCE", PRIVATE, STATIC, FINAL)
            .initializer("new $T()", self)
            .build());
    table.addMethod(constructor).addMethod(builder());
    table.addMethod(
        MethodSpec.methodBuilder("instance")
            .addModifiers(STATIC)
            .returns(ClassName.get(PACKAGE, "ParseTable"))
            .addStatement("return INSTANCE")
            .build());
    return JavaFile.builder(PACKAGE, table.build())
        .addStaticImport(TokenKind.class, "*")
        .addStaticImport(SYMBOLS, "t")
        .skipJavaLangImports(true)
        .build();
  }

  private static void addConstants(TypeSpec.Builder table, List<String> names, String range) {
    for (int i = 0; i < names.size(); i++) {
      table.addField(
          FieldSpec.builder(int.class, names.get(i), PRIVATE, STATIC, FINAL)
              .initializer("$T.$L + $L", SYMBOLS, range, i)
              .build());
    }
  }

  private MethodSpec constructor(List<Nonterminal> heads) {
    CodeBlock allRows = heads.stream().map(rows::write).collect(CodeBlock.joining(",\n\n"));
    CodeBlock labels =
        constants.labels().keySet().stream()
            .map(name -> CodeBlock.of("$S", name))
            .collect(CodeBlock.joining(",$W"));
    return MethodSpec.constructorBuilder()
        .addModifiers(PRIVATE)
        .addCode(
            "super(\n$>$L,\n$T.of($L),\n\n$L$<);\n",
            Constants.name(grammar.start()),
            List.class,
            labels,
            allRows)
        .build();
  }

  private MethodSpec builder() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("build")
            .addAnnotation(Override.class)
            .addModifiers(PUBLIC)
            .returns(Node.class)
            .addParameter(int.class, "label")
            .addParameter(ClassName.get(PACKAGE, "Frames"), "values")
            .addParameter(long.class, "span")
            .addCode("return switch (label) {\n$>");
    constants
        .labels()
        .forEach(
            (name, kind) ->
                method.addCode(
                    "case $L -> $L;\n", Constants.labelName(name), NodeKinds.construction(kind)));
    return method
        .addCode(
            "default -> throw new IllegalArgumentException($S + label);\n$<};\n", "not a label: ")
        .build();
  }
}
