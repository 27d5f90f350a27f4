package org.minitri.cli.lab;

import picocli.CommandLine.Command;

/** {@code minitri lab}. */
@Command(
    name = "lab",
    description = "Write a lab assignment for students, and grade what they hand in.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {LabNewCommand.class, LabGradeCommand.class},
    footer = {
      "%nExamples:",
      "  minitri lab new parser-lab",
      "  minitri lab grade --class download.zip --format csv"
    })
public final class LabCommand {}
