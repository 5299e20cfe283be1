"""As LaTeX: tikz-qtree for the tree, and plain arrays for the matrices."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from lfgcore.report.drawing.figure import Figure, Value, Vertex
from lfgcore.report.escaping import printable

_PREAMBLE = r"""% pdflatex prints ? for a character that it lacks. For other scripts, use xelatex.
\documentclass{article}
\usepackage[landscape,margin=15mm]{geometry}
\usepackage{iftex,amsmath,graphicx,tikz-qtree}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \makeatletter\def\UTFviii@undefined@err#1{?}\makeatother
\else
  \usepackage{FONTS}
\fi
\newcommand{\fs}[1]{\left[\begin{array}{@{\,}l@{\ \ }l@{\,}}#1\end{array}\right]}
\newcommand{\fset}[1]{\left\{\begin{array}{@{}l@{}}#1\end{array}\right\}}
\newcommand{\ftag}[1]{{\setlength{\fboxsep}{1.5pt}\fbox{\scriptsize#1}}}
\newcommand{\attr}[1]{\mbox{\footnotesize#1}}
\tikzset{level distance=46pt,every tree node/.style={align=center,anchor=north}}
\newsavebox{\figbox}
\newcommand{\fit}{%
  \ifdim\wd\figbox>\linewidth\sbox{\figbox}{\resizebox{\linewidth}{!}{\usebox{\figbox}}}\fi
  \ifdim\dimexpr\ht\figbox+\dp\figbox>.85\textheight
    \sbox{\figbox}{\resizebox*{!}{.85\textheight}{\usebox{\figbox}}}\fi
  \usebox{\figbox}}
\setlength{\parindent}{0pt}
\pagestyle{empty}
\begin{document}
"""
_SYMBOLS = {
    "↑": r"\uparrow", "↓": r"\downarrow", "∈": r"\in", "⟨": r"\langle", "⟩": r"\rangle",
    "−": "-", "≤": r"\leq", "≥": r"\geq",
}  # fmt: skip
_TEXT = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
_SPECIAL = re.compile(r"""[][\\~^#$%&_{}`"*↑↓∈⟨⟩−≤≥α-ξπρσ-ω]""")
_CJK = re.compile("[\u3000-\u9fff]")


def _character(match: re.Match[str]) -> str:
    mark = match[0]
    if mark in _SYMBOLS:
        return f"${_SYMBOLS[mark]}$"
    if mark.isalpha():
        return f"$\\{unicodedata.name(mark).split()[-1].lower().replace('lamda', 'lambda')}$"
    return _TEXT.get(mark) or (
        f"\\{mark}" if mark in "#$%&_{}" else f"{{{mark}}}".replace("{`}", "`")
    )


def _escaped(text: str) -> str:
    return _SPECIAL.sub(_character, text)


def _value(value: Value, indent: str) -> str:
    inner = f"{indent}  "
    if isinstance(value, str):
        return f"\\mbox{{{_escaped(value)}}}"
    if isinstance(value, list):
        return "\\fset{" + f" \\\\\n{inner}".join(_value(v, inner) for v in value) + "}"
    tag = f"\\ftag{{{value.tag}}}" if value.tag else ""
    if value.rows is None:
        return tag
    rows = (f"\n{inner}\\attr{{{_escaped(name)}}} & {_value(v, inner)}" for name, v in value.rows)
    return tag + "\\fs{" + " \\\\".join(rows) + "}"


def _tree(vertices: list[Vertex]) -> str:
    stack: list[str] = []
    for label, equations, arity, word in vertices:
        lines = [_escaped(label)]
        if equations:
            lines.append(f"{{\\scriptsize {_escaped(', '.join(equations))}}}")
        below = stack[len(stack) - arity :] or [f"{{\\itshape {_escaped(word)}}}"]
        name = "\\\\".join(lines)
        stack[len(stack) - arity :] = [f"[.{{{name}}}\n{' '.join(below)} ]"]
    return stack[0]


def page(caption: str, figure: Figure | None) -> str:
    """One sentence, for ``document``."""
    text = f"\\mbox{{}}{_escaped(printable(caption))}\\par\\bigskip\n"
    if figure:
        matrices = " \\\\[2ex]\n".join(_value(matrix, "") for matrix in figure.matrices)
        text += "\\begin{lrbox}{\\figbox}\n"
        if figure.tree:
            text += "\\begin{tikzpicture}[baseline=(current bounding box.center)]\n"
            text += f"\\Tree {_tree(figure.tree)}\n\\end{{tikzpicture}}\\qquad\n"
        if matrices:
            text += f"$\\begin{{array}}{{l}}{matrices}\\end{{array}}$\n"
        text += "\\end{lrbox}\\fit\n"
    return text + "\\clearpage\n"


def document(pages: Iterable[str]) -> str:
    """A whole file, which loads fonts for Chinese only if it needs them."""
    body = "\n".join(pages)
    fonts = "ctex" if _CJK.search(body) else "fontspec"
    return _PREAMBLE.replace("FONTS", fonts) + body + "\\end{document}\n"
