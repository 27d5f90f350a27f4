import java.nio.file.Path;
import java.util.List;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.GrammarReader;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Notation;
import org.minitri.grammar.Rule;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.LeastK;
import org.minitri.grammar.generate.Style;
import org.minitri.grammar.language.Comparison;
import org.minitri.grammar.language.Sentences;
import org.minitri.grammar.parse.Method;
import org.minitri.grammar.parse.Parse;
import org.minitri.grammar.parse.Tokenizer;
import org.minitri.grammar.transform.Transformation;
import org.minitri.source.Source;

/** Reads, analyses, transforms and runs grammars, as a user of release 1.0.0 does. */
public final class GrammarClient {
  private static final long BUDGET = 5_000_000;

  public static void main(String[] args) throws Exception {
    Source file = Source.read(Path.of("grammar/examples/expression-left-recursive.bnf"));
    Grammar grammar = GrammarReader.read(file).grammar().orElseThrow();
    System.out.println(Analysis.of(grammar).conflicts());

    Grammar ll1 = Transformation.LL1.apply(grammar).grammar().orElseThrow();
    Analysis analysis = Analysis.of(ll1);
    for (Nonterminal head : ll1.nonterminals()) {
      System.out.println(
          List.of(ll1.productions(head), analysis.first(head), analysis.follow(head)));
    }
    System.out.println(LeastK.of(analysis, 3, BUDGET));
    for (Method method : Method.values()) {
      Parse parse = method.parse(analysis, Tokenizer.split(ll1, "id+id"));
      System.out.println(List.of(method, parse.verdict(), parse.derivation(), parse.moves()));
    }
    System.out.println(Style.DESCENT.generate(analysis, "Sums").contains("class Sums"));
    System.out.println(Comparison.of(grammar, ll1, 9, BUDGET));
    System.out.println(Sentences.shortest(ll1, 5, 10, BUDGET));

    Source ebnf = Source.of("list", "List ::= Item (\",\" Item)* @List\nItem ::= \"x\"+ | ε");
    for (Rule rule : GrammarReader.read(ebnf, Notation.EBNF).grammar().orElseThrow().rules()) {
      System.out.println(rule.head() + " " + rule.alternatives());
    }
  }
}
