package org.minitri.grammar.internal.report;

import static java.util.stream.Collectors.toUnmodifiableMap;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.minitri.source.internal.Characters;

/** Writes any text so that pdflatex can set it, with no package beyond the T1 fonts. */
final class LatexText {
  /** Each character, and what stands for it in math mode. */
  private static final Map<Integer, String> MATH =
      Pattern.compile("\\s+")
          .splitAsStream(
              """
              α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa
              λ\\lambda μ\\mu ν\\nu ξ\\xi οo π\\pi ρ\\rho ς\\varsigma σ\\sigma τ\\tau υ\\upsilon φ\\phi
              χ\\chi ψ\\psi ω\\omega ΑA ΒB Γ\\Gamma Δ\\Delta ΕE ΖZ ΗH Θ\\Theta ΙI ΚK Λ\\Lambda ΜM ΝN
              Ξ\\Xi ΟO Π\\Pi ΡP Σ\\Sigma ΤT Υ\\Upsilon Φ\\Phi ΧX Ψ\\Psi Ω\\Omega
              →\\rightarrow ←\\leftarrow ↔\\leftrightarrow ⇒\\Rightarrow ⇐\\Leftarrow ⇔\\Leftrightarrow
              ↑\\uparrow ↓\\downarrow ↦\\mapsto ∧\\wedge ∨\\vee ≤\\leq ≥\\geq ≠\\neq ≡\\equiv ≈\\approx
              ∼\\sim ⊢\\vdash ⊣\\dashv ⊨\\models ⊤\\top ⊥\\bot ∀\\forall ∃\\exists ∅\\emptyset ∈\\in
              ∉\\notin ∪\\cup ∩\\cap ⊂\\subset ⊃\\supset ⊆\\subseteq ⊇\\supseteq ⊕\\oplus ⊗\\otimes
              ∘\\circ ⋅\\cdot ∗\\ast ⋆\\star −- ∞\\infty ∑\\sum ∏\\prod √\\surd ∣\\mid ⟨\\langle ⟩\\rangle
              ⌊\\lfloor ⌋\\rfloor ⌈\\lceil ⌉\\rceil ◇\\diamond ♯\\sharp ′'
              ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9 ᵢ_i ⱼ_j ₖ_k ₙ_n
              ⁰^0 ⁴^4 ⁵^5 ⁶^6 ⁷^7 ⁸^8 ⁹^9 ⁺^+ ⁻^- ⁿ^n
              """)
          .collect(toUnmodifiableMap(pair -> pair.codePointAt(0), pair -> pair.substring(1)));

  /** What LaTeX itself reads as UTF-8 and has in its T1 fonts. */
  private static final Pattern BUILT_IN = Pattern.compile("[ -ž–—‘’“”„€&&[^ĦħĸĿŀŉŦŧ]]");

  /** A longer word could stick out of a column that wraps. */
  private static final int MAX_UNBROKEN_WIDTH = 180;

  private LatexText() {}

  static String escape(String text) {
    StringBuilder latex = new StringBuilder();
    int unbroken = 0;
    for (int c : characters(text)) {
      unbroken = c == ' ' ? 0 : unbroken + width(c);
      if (unbroken > MAX_UNBROKEN_WIDTH) {
        latex.append("\\allowbreak{}");
        unbroken = width(c);
      }
      latex.append(escape(c));
    }
    return latex.toString().replaceAll("([-,])(?=\\1)", "$1{}"); // No ligatures.
  }

  /** Returns an upper estimate of the width of a text, in points. */
  static int width(String text) {
    int width = 0;
    for (int c : characters(text)) {
      width += width(c);
    }
    return width;
  }

  private static int width(int c) {
    if (c > '~' || "MWmw%@".indexOf(c) >= 0) {
      return 11;
    }
    return c == ' ' ? 4 : Character.isLowerCase(c) || "(),.:;'[]{}".indexOf(c) >= 0 ? 5 : 8;
  }

  /** Returns characters that can all be set. One that cannot goes by its number. */
  private static int[] characters(String text) {
    String shown = Characters.escape(text).replace(" -> ", " → ").replace(" => ", " ⇒ ");
    StringBuilder settable = new StringBuilder();
    for (int c : Normalizer.normalize(shown, Normalizer.Form.NFC).codePoints().toArray()) {
      String plainer = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
      if (canBeSet(c)) {
        settable.appendCodePoint(c);
      } else if (plainer.codePoints().allMatch(LatexText::canBeSet)) {
        settable.append(plainer);
      } else {
        settable.append(String.format(Locale.ROOT, "[U+%04X]", c));
      }
    }
    return settable.codePoints().toArray();
  }

  private static boolean canBeSet(int c) {
    return c <= '~'
        || c == '•'
        || c == '…'
        || MATH.containsKey(c)
        || BUILT_IN.matcher(Character.toString(c)).matches();
  }

  private static String escape(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(c);
      case '[', ']', '*' -> "{" + Character.toString(c) + "}";
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '`' -> "\\textasciigrave{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\textquotedbl{}";
      case '\'' -> "\\textquotesingle{}";
      case '•' -> "\\textbullet{}";
      case '…' -> "\\ldots{}";
      default -> MATH.containsKey(c) ? "$" + MATH.get(c) + "$" : Character.toString(c);
    };
  }
}
