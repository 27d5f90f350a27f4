package org.minitri.cli.grammar;

import picocli.CommandLine.Command;

/** {@code minitri grammar}, which only groups its subcommands. */
@Command(
    name = "grammar",
    description = "Analyse, transform and try out any context-free grammar.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      GrammarAnalyzeCommand.class,
      GrammarTransformCommand.class,
      GrammarParseCommand.class,
      GrammarGenerateCommand.class,
      GrammarSentencesCommand.class,
      GrammarCompareCommand.class,
      GrammarReportCommand.class,
    },
    footer = {"%nExample:", "  minitri grammar analyze grammar/examples/expression.bnf"})
public final class GrammarCommand {}
