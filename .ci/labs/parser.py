"""A student's parser for Mini-Triangle, which knows nothing of minitri. .ci/lab grades it."""
import re
import sys

KEYWORDS = {"begin", "const", "do", "else", "end", "if", "in", "let", "then", "var", "while"}
TOKEN = r"(?P<blank>\s+|![^\r\n]*)|(?P<name>[A-Za-z][A-Za-z0-9]*)|(?P<number>[0-9]+)|(?P<operator>[-+*/<>=\\])|:=|."


def scan(text):
    for match in re.finditer(TOKEN, text):
        if match.lastgroup != "blank":
            is_fixed = match.lastgroup is None or match.group() in KEYWORDS
            yield match.group() if is_fixed else match.lastgroup, match.group()
    yield "end of text", ""


def at(kind):
    return tokens[-1][0] == kind


def accept(kind):
    if not at(kind):
        sys.exit(f"error: expected {kind}, but found {tokens[-1][0]}")
    return tokens.pop()[1]


def accept_if(kind):
    return at(kind) and tokens.pop()


def after(kind, rule):
    accept(kind)
    return rule()


def before(rule, kind):
    phrase = rule()
    accept(kind)
    return phrase


def sequence(kind, rule):
    items = [rule()]
    while accept_if(";"):
        items.append(rule())
    return items[0] if len(items) == 1 else [kind, *items]


def command():
    if accept_if("if"):
        return ["IfCommand", expression(), after("then", command), after("else", command)]
    if accept_if("while"):
        return ["WhileCommand", expression(), after("do", command)]
    if accept_if("let"):
        return ["LetCommand", sequence("SequentialDeclaration", declaration), after("in", command)]
    if accept_if("begin"):
        return before(lambda: sequence("SequentialCommand", command), "end")
    name = accept("name")
    if accept_if("("):
        return ["CallCommand " + name, before(expression, ")")]
    return ["AssignCommand", ["SimpleVname " + name], after(":=", expression)]


def expression():
    left = primary()
    while at("operator"):
        left = ["BinaryExpression " + accept("operator"), left, primary()]
    return left


def primary():
    if at("number"):
        return ["IntegerExpression " + accept("number")]
    if at("name"):
        return ["VnameExpression", ["SimpleVname " + accept("name")]]
    if at("operator"):
        return ["UnaryExpression " + accept("operator"), primary()]
    return after("(", lambda: before(expression, ")"))


def declaration():
    if accept_if("const"):
        return ["ConstDeclaration " + accept("name"), after("~", expression)]
    accept("var")
    return ["VarDeclaration " + accept("name"), ["SimpleTypeDenoter " + after(":", lambda: accept("name"))]]


def dump(node, depth):
    print("  " * depth + node[0])
    for child in node[1:]:
        dump(child, depth + 1)


with open(sys.argv[1], encoding="utf-8") as file:
    tokens = list(scan(file.read()))[::-1]
dump(["Program", before(command, "end of text")], 0)
