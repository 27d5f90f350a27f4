import java.nio.file.Path;
import java.util.List;
import org.minitri.ast.Command;
import org.minitri.ast.Dump;
import org.minitri.ast.Node;
import org.minitri.ast.Visitor;
import org.minitri.ast.Walker;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.SyntaxErrors;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.repair.AdvisingParser;
import org.minitri.repair.Fix;
import org.minitri.repair.RepairingParser;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Scans, parses, walks, dumps and repairs, as a user of release 1.0.0 does. */
public final class FrontEndClient {
  public static void main(String[] args) throws Exception {
    Source source = Source.read(Path.of("testprograms/valid/gcd.mt"));
    tokens(Scanner.scan(source));
    tree(source, new HandwrittenParser().parse(source).program());
    errors(Source.of("broken.mt", "begin x = 1; while x > 0 putint(x) end"));
  }

  private static void tokens(Tokens tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      System.out.println(
          List.of(tokens.kind(i), tokens.ordinal(i), tokens.spelling(i), tokens.span(i)));
    }
    for (TokenKind kind : TokenKind.values()) {
      System.out.println(List.of(kind, kind.symbol(), kind.description(), kind.isKeyword()));
    }
    TokenSet set = TokenSet.of(TokenKind.IF, TokenKind.END).with(TokenKind.DO);
    System.out.println(set.bits() + " " + new TokenSet(set.bits()).toList());
    System.out.println(SyntaxErrors.unexpected(tokens, 0, set, null).render(tokens.source()));
    Tokens edited = tokens.edit().add(TokenKind.BEGIN, "begin", new Span(0, 0)).keep(0, 2).finish();
    System.out.println(List.of(edited.size(), edited.kind(0), edited.language()));
  }

  private static void tree(Source source, Node program) throws Exception {
    Visitor<String> namer =
        new Visitor<>() {
          @Override
          public String visitNode(Node node) {
            return node.kind() + " " + node.spelling() + " " + node.children().size();
          }

          @Override
          public String visitWhileCommand(Command.WhileCommand loop) {
            return "a loop on " + source.text(loop.condition().span());
          }
        };
    Walker.walk(program, (node, depth) -> System.out.println(depth + " " + node.accept(namer)));
    System.out.println(Dump.text(program) + Dump.source(program));
    Dump.json(program, source, System.out);
    Dump.dot(program, System.out);
  }

  private static void errors(Source source) {
    TableParser table = new TableParser();
    Parser repairing = new AdvisingParser(new RepairingParser(new HandwrittenParser()));
    for (Parser parser : List.of(table, table.withoutRecovery(), repairing)) {
      ParseResult result = parser.parse(source, Language.MINI_TRIANGLE);
      System.out.print(Dump.text(result.program()));
      result.errors().forEach(error -> System.out.println(error.render(source)));
    }
    table.trace(Scanner.scan(source), System.out::println);
    Fix fix = Fix.of(source, Language.MINI_TRIANGLE);
    System.out.println(fix.diff() + fix.source().text() + fix.remaining().size());
    System.out.println(RepairingParser.repair(Scanner.scan(source)).size());

    Span span = new Span(0, 5);
    List<Edit> edits = List.of(new Edit(span, "BEGIN"));
    Diagnostic own =
        new Diagnostic(Diagnostic.Severity.WARNING, "own", "mine", span, "shout", List.of(), edits);
    System.out.println(own.withNote("here", span).render(source));
    System.out.println(Edit.apply(source.text(), own.fix()));
  }
}
