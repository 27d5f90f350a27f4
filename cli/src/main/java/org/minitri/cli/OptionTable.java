package org.minitri.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.minitri.cli.shared.Subcommand;
import org.minitri.cli.startup.QuickReader;
import org.minitri.cli.startup.TabledArgument;
import org.minitri.cli.startup.TabledArgument.Kind;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Writes the table that {@link QuickReader} goes by. The build runs it, so picocli's annotations
 * stay the only place where an option is declared.
 *
 * <p>A command's section is its name, its class, and a line for each {@link TabledArgument}. A
 * command that uses more of picocli than such lines can say is left out, and so read by picocli.
 */
public final class OptionTable {
  /** The attributes of annotations that the table holds, or that only the help depends on. */
  private static final Set<String> UNDERSTOOD =
      Set.of(
          "names",
          "required",
          "arity",
          "index",
          "converter",
          "name",
          "paramLabel",
          "description",
          "footer",
          "hidden",
          "order",
          "completionCandidates",
          "customSynopsis");

  private static final Set<Class<? extends Annotation>> ON_FIELDS =
      Set.of(CommandLine.Option.class, CommandLine.Parameters.class, Mixin.class);

  private OptionTable() {}

  /** Writes the table under the folder of classes that the one argument names. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    StringBuilder table = new StringBuilder("Made by " + OptionTable.class.getName() + "\n\n");
    addSections(RootCommand.commandLine(""), table);
    Files.writeString(Path.of(args[0], QuickReader.TABLE), table);
  }

  private static void addSections(CommandLine command, StringBuilder table)
      throws ReflectiveOperationException {
    if (command.getCommand() instanceof Subcommand && command.getSubcommands().isEmpty()) {
      try {
        table.append(section(command.getCommandSpec()));
      } catch (UnsupportedOperationException e) {
        System.err.println(
            command.getCommandName() + " will start slowly, because of " + e.getMessage());
      }
    }
    for (CommandLine subcommand : command.getSubcommands().values()) {
      addSections(subcommand, table);
    }
  }

  public static String section(CommandSpec spec) throws ReflectiveOperationException {
    Class<?> type = spec.userObject().getClass();
    Map<Field, List<String>> ways = new HashMap<>();
    findFields(type, List.of(), ways);
    List<String> lines = new ArrayList<>();
    lines.add(spec.qualifiedName("\t").substring(spec.root().name().length() + 1));
    lines.add(type.getName());
    for (ArgSpec argument : spec.args()) {
      if (!argument.inherited()) {
        lines.add(
            describe(argument, requireNonNull(ways.get((Field) argument.userObject()))).line());
      }
    }
    return String.join("\n", lines) + "\n\n";
  }

  /** Notes the way to each field of a command and of its mixins. */
  private static void findFields(Class<?> type, List<String> way, Map<Field, List<String>> ways)
      throws ReflectiveOperationException {
    checkAnnotations(type, Set.of(CommandLine.Command.class));
    for (Method method : type.getDeclaredMethods()) {
      checkAnnotations(method, Set.of());
    }
    for (Field field : type.getDeclaredFields()) {
      checkAnnotations(field, ON_FIELDS);
      List<String> longer =
          Stream.concat(way.stream(), Stream.of(type.getName() + "#" + field.getName())).toList();
      ways.put(field, longer);
      if (field.isAnnotationPresent(Mixin.class)) {
        findFields(field.getType(), longer, ways);
      }
    }
    if (type.getSuperclass() != Object.class) {
      findFields(type.getSuperclass(), way, ways);
    }
  }

  private static void checkAnnotations(
      AnnotatedElement element, Set<Class<? extends Annotation>> allowed)
      throws ReflectiveOperationException {
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      Class<? extends Annotation> type = annotation.annotationType();
      if (type.getEnclosingClass() == CommandLine.class) {
        require(allowed.contains(type), "@" + type.getSimpleName() + " on " + element);
        for (Method attribute : type.getDeclaredMethods()) {
          require(
              UNDERSTOOD.contains(attribute.getName())
                  || Objects.deepEquals(attribute.invoke(annotation), attribute.getDefaultValue()),
              attribute.getName() + " on " + element);
        }
      }
    }
  }

  private static TabledArgument describe(ArgSpec argument, List<String> way) {
    Kind kind =
        argument.arity().max() == 0 ? Kind.FLAG : argument.isMultiValue() ? Kind.LIST : Kind.VALUE;
    require(kind != Kind.LIST || argument.type() == List.class, "the type of " + argument);
    List<String> names;
    if (argument instanceof OptionSpec option) {
      require(
          kind == Kind.FLAG || option.arity().equals(CommandLine.Range.valueOf("1")),
          "the arity of " + option);
      names = List.of(option.names());
    } else {
      CommandLine.Range index = ((PositionalParamSpec) argument).index();
      boolean takesAll = index.min() == 0 && index.isVariable();
      require(
          argument.arity().min() <= 1
              && (kind == Kind.LIST
                  ? takesAll && argument.command().positionalParameters().size() == 1
                  : index.min() == index.max()),
          "the arity or index of " + argument);
      names = List.of(kind == Kind.LIST ? TabledArgument.REST : Integer.toString(index.min()));
    }
    Class<?> converter =
        argument.converters().length > 0
            ? argument.converters()[0].getClass()
            : argument.auxiliaryTypes()[0];
    return new TabledArgument(names, kind, argument.required(), way, converter.getName());
  }

  private static void require(boolean supported, String what) {
    if (!supported) {
      throw new UnsupportedOperationException(what);
    }
  }
}
