package org.minitri.pictures;

import com.google.gson.Gson;
import java.util.Map;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.commons.text.StringSubstitutor;
import org.minitri.grammar.internal.template.Templates;
import org.minitri.source.internal.Characters;

/** Puts pages together from the templates, styles and scripts that lie beside this class. */
final class Html {
  private Html() {}

  /** Returns markup, for HTML or SVG, that shows any text as text. */
  static String escape(String text) {
    return StringEscapeUtils.escapeXml10(Characters.escape(text));
  }

  /** Returns an element that holds a text. */
  static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  /** Returns data for a page's script. Gson escapes {@code <}, so no text can end the element. */
  static String data(Object value) {
    return "<script type=\"application/json\" id=\"data\">"
        + new Gson().toJson(value)
        + "</script>";
  }

  /** Returns a whole page, with the style sheet and the script of the given name. */
  static String page(String name, String title, String body) {
    return fill(
        "page.html",
        Map.of(
            "title",
            escape(title),
            "style",
            resource("page.css") + resource(name + ".css"),
            "body",
            body,
            "script",
            resource("page.js") + resource(name + ".js")));
  }

  /** Puts markup in the place of each {@code ${name}} of a template. */
  static String fill(String template, Map<String, String> markup) {
    return new StringSubstitutor(markup)
        .setDisableSubstitutionInValues(true)
        .setEnableUndefinedVariableException(true)
        .replace(resource(template));
  }

  static String resource(String name) {
    return Templates.text(Html.class, name);
  }
}
