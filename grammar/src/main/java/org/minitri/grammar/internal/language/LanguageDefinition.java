package org.minitri.grammar.internal.language;

import java.util.List;
import java.util.Set;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.inheritance.MergedGrammar;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.RecoveryMarks;
import org.minitri.scanner.internal.automaton.PatternVocabulary;

/**
 * All that a language file says, and what is made of it.
 *
 * @param merged the file with all that it inherits, and the files that that comes from
 * @param rules the rules that the start symbol reaches, as written; if the file has no labels, each
 *     alternative has been given its rule's name as one
 * @param analysis that of the rewritten rules, from which the table is built
 * @param tokens the tokens with patterns, each at the place of its terminal
 * @param sequenceKinds the kinds of node that are left out if they have only one child, in order
 * @param givesParseTree whether the file has no labels, so that every token is a leaf of the tree
 * @param extensions the endings of the language's files; none if it does not say
 */
public record LanguageDefinition(
    MergedGrammar merged,
    List<Definition> rules,
    Analysis analysis,
    RecoveryMarks marks,
    List<TokenDefinition> tokens,
    PatternVocabulary vocabulary,
    PredictionTable table,
    Set<String> sequenceKinds,
    boolean givesParseTree,
    List<String> extensions) {}
