package org.minitri.grammar.internal.reader;

import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Notation;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** Reads a grammar in whatever form people keep it. The workbench provides this service. */
public interface TolerantReader {
  /** Returns the grammar as written, or else adds an error. A given notation is not questioned. */
  Optional<WrittenGrammar> read(
      Source source, Optional<Notation> notation, List<Diagnostic> diagnostics);
}
