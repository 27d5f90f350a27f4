import static org.minitri.scanner.TokenKind.*;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.minitri.ast.Command;
import org.minitri.ast.Dump;
import org.minitri.ast.Expression;
import org.minitri.differential.Comparison;
import org.minitri.differential.Coverage;
import org.minitri.differential.Difference;
import org.minitri.differential.FuzzReport;
import org.minitri.differential.Fuzzer;
import org.minitri.differential.Oracle;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.parser.handwritten.ListRule;
import org.minitri.parser.handwritten.TriangleParser;
import org.minitri.scanner.Language;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;

/** Extends the hand-written parser and fuzzes the result, as a user of release 1.0.0 does. */
public final class ParserSubclassClient {
  /** Triangle in which {@code else} may be left out. */
  private static final class OptionalElse extends TriangleParser {
    OptionalElse(Tokens tokens) {
      super(tokens);
    }

    @Override
    protected Command parseIfCommand() {
      int start = start();
      acceptIt();
      Expression condition = parseExpression();
      accept(THEN);
      Command thenBranch = parseSingleCommand();
      Command elseBranch = new Command.EmptyCommand(spanFrom(start()));
      if (at(ELSE)) {
        acceptIt();
        elseBranch = parseSingleCommand();
      }
      return new Command.IfCommand(condition, thenBranch, elseBranch, spanFrom(start));
    }

    // The inherited rules must go on calling each of these.

    @Override
    protected Expression parseIntegerExpression() {
      int start = start();
      return new Expression.IntegerExpression(
          acceptSpelling(INTEGER_LITERAL).replace("1000", "thousand"), spanFrom(start));
    }

    @Override
    protected ListRule commands() {
      ListRule inherited = super.commands();
      return new ListRule(inherited.separator(), inherited.first(), inherited.synch());
    }
  }

  public static void main(String[] args) {
    Parser mine = new HandwrittenParser(OptionalElse::new);
    Parser table = new TableParser();
    Source source = Source.of("a.tri", "begin if a then p(1000) end");
    ParseResult result = mine.parse(source);
    System.out.println(Dump.text(result.program()) + result.hasErrors());
    System.out.println(Comparison.of(source, result, table.parse(source)));
    System.out.println(Oracle.of(table, mine).show(source, Language.TRIANGLE));
    System.out.println(
        Oracle.against(table, List.of("true"), Duration.ofMinutes(1), true)
            .check(source, Language.TRIANGLE));

    Coverage coverage = new Coverage(Language.TRIANGLE);
    System.out.println(coverage.add(Source.of("", "x := 1")) + " " + coverage);

    Parser lambda = tokens -> new HandwrittenParser().parse(tokens);
    FuzzReport report = new Fuzzer(table, lambda).run(Language.TRIANGLE, 1, 1000);
    report.assertNoFinding();
    System.out.println(report);
    report = new Fuzzer(table, mine).timeout(Duration.ofMinutes(1)).run(Language.TRIANGLE, 1, 1000);
    System.out.println(report.cases() + " " + report.finding().isPresent());

    Oracle noLoops =
        new Oracle() {
          @Override
          public Optional<Difference> check(Source program, Language language) {
            return Optional.of(new Difference(Difference.Kind.TREE, "", "a loop", "none"))
                .filter(found -> program.text().contains("while"));
          }

          @Override
          public String show(Source program, Language language) {
            return language.toString();
          }
        };
    System.out.println(new Fuzzer(table, noLoops).run(Language.MINI_TRIANGLE, 1, 100).finding());
  }
}
