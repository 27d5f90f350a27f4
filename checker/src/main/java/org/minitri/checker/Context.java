package org.minitri.checker;

import static org.minitri.checker.internal.environment.Type.UNKNOWN;

import java.util.IdentityHashMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Node;
import org.minitri.ast.Program;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.checker.internal.environment.IdentificationTable;
import org.minitri.checker.internal.environment.NameRole;
import org.minitri.checker.internal.environment.StandardEnvironment;
import org.minitri.checker.internal.environment.Type;
import org.minitri.checker.internal.environment.TypeTable;
import org.minitri.checker.internal.errors.CallErrors;
import org.minitri.checker.internal.errors.NameErrors;
import org.minitri.checker.internal.errors.OperatorErrors;
import org.minitri.checker.internal.errors.Places;
import org.minitri.checker.internal.errors.Report;
import org.minitri.checker.internal.errors.TypeErrors;
import org.minitri.checker.internal.errors.UndeclaredNames;
import org.minitri.parser.ParseResult;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

/** The check of one program: its tables, its findings, and the rules that share them. */
final class Context {
  final Language language;
  final StandardEnvironment standard;
  final IdentificationTable table = new IdentificationTable();
  final TypeTable types = new TypeTable();

  final Report report;
  final UndeclaredNames undeclared;
  final NameErrors nameErrors;
  final TypeErrors typeErrors;
  final OperatorErrors operatorErrors;
  final CallErrors callErrors;

  final CommandRules commands = new CommandRules(this);
  final ExpressionRules expressions = new ExpressionRules(this);
  final VnameRules vnames = new VnameRules(this);
  final CallRules calls = new CallRules(this);
  final DeclarationRules declarations = new DeclarationRules(this);
  final TypeDenoterRules typeDenoters = new TypeDenoterRules(this);

  private final Source source;
  private final IdentityHashMap<Node, Type> typeOfNode = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Node> declarationOfUse = new IdentityHashMap<>();

  Context(ParseResult parsed, Source source, Language language) {
    this.source = source;
    this.language = language;
    standard = new StandardEnvironment(language);
    Places places = new Places(source, language);
    report = new Report(parsed, places);
    undeclared = new UndeclaredNames(report, places, table, language);
    nameErrors = new NameErrors(report, places, table);
    typeErrors = new TypeErrors(report, places, table);
    operatorErrors = new OperatorErrors(report, places, typeErrors, standard, language);
    callErrors = new CallErrors(report, places, types, language);
  }

  /** {@code Program}: its command is checked in the standard environment. */
  CheckResult check(Program program) {
    standard.names().forEach(this::declare);
    commands.check(program.command());
    undeclared.report();
    return new CheckResult(source, report.inSourceOrder(), typeOfNode, declarationOfUse);
  }

  /** Enters a name, which its own scope must not have yet. */
  void declare(Binding binding) {
    String name = binding.name();
    if (report.hasLostItsName(binding)) {
      undeclared.excuseInThisScope();
    } else if (table.scopeOf(name).equals(Optional.of(table.currentScope()))) {
      nameErrors.duplicateDeclaration(binding, table.retrieve(name).orElseThrow());
      table.enter(Binding.inError(name, binding.declaration()));
    } else {
      table.enter(
          report.isInDoubt(binding) ? Binding.inError(name, binding.declaration()) : binding);
      undeclared.declared(binding);
    }
  }

  /** Links the use of a name to its declaration, which must suit the role that it has here. */
  Binding identify(Node use, String name, NameRole role) {
    Binding binding = table.retrieve(name).orElse(null);
    if (binding == null) {
      undeclared.used(use, name, role);
      return Binding.inError(name, null);
    }
    link(use, binding.declaration());
    if (!role.admits(binding)) {
      nameErrors.wrongRole(use, binding, role);
      return Binding.inError(name, binding.declaration());
    }
    return binding;
  }

  void link(Node use, @Nullable Node declaration) {
    if (declaration != null) {
      declarationOfUse.put(use, declaration);
    }
  }

  /** Records the type of a node, and returns it. */
  Type decorate(Node node, Type type) {
    typeOfNode.put(node, type);
    return type;
  }

  /** Lets an error node pass. Any other is of a new kind, which must not pass unchecked. */
  static Type skip(Node node) {
    if (!node.isError()) {
      throw new UnsupportedOperationException("the checker has no rule for " + node.kind());
    }
    return UNKNOWN;
  }
}
