package org.minitri.parser.generated.internal;

import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.Row;
import org.minitri.parser.Parser;
import org.minitri.scanner.Language;
import org.minitri.scanner.internal.Vocabulary;

/** All that the driver knows of a language, whether it is built in or loaded. */
public final class TableLanguage {
  private static final int LEVELS = 1000;

  private final PredictionTable table;
  private final TreeBuilder trees;
  private final boolean[] leavesValue;
  private final int nestingLimit;

  TableLanguage(PredictionTable table, TreeBuilder trees) {
    this.table = table;
    this.trees = trees;
    Vocabulary vocabulary = table.vocabulary();
    this.leavesValue = new boolean[vocabulary.size()];
    for (int terminal = 0; terminal < leavesValue.length; terminal++) {
      leavesValue[terminal] =
          trees.keepsEveryToken() || !vocabulary.type(terminal).hasFixedSpelling();
    }
    int phrases = 0;
    for (Row row : table.rows()) {
      phrases += row.isPhrase() ? 1 : 0;
    }
    // A level of nesting can open each phrase once, and some phrase is no part of any one level.
    this.nestingLimit = Math.max(Parser.MAX_NESTING, LEVELS * (phrases - 1));
  }

  public static TableLanguage of(Language language) {
    return language == Language.TRIANGLE ? TriangleTable.LANGUAGE : MiniTriangleTable.LANGUAGE;
  }

  public static TableLanguage of(LanguageDefinition language) {
    return new TableLanguage(language.table(), new LabelledTreeBuilder(language));
  }

  public PredictionTable table() {
    return table;
  }

  public TreeBuilder trees() {
    return trees;
  }

  /** Tells whether a terminal leaves a value for the tree. */
  public boolean leavesValue(int terminal) {
    return leavesValue[terminal];
  }

  /** Returns the most phrases that may be open at once. */
  public int nestingLimit() {
    return nestingLimit;
  }
}
